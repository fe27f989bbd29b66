package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The path of a search by name: readings, candidates, matches, answers. */
final class Search {
    private static final int CANDIDATES = 40;
    /** Beyond those that are asked for, this many matches may still rise by having the door. */
    private static final int SPARE_MATCHES = 16;

    /** An answer that explains less of the query than this must not pass for what the caller said. */
    private static final double LEAST_SHARE_AS_TYPED = 0.6;

    private record Scored(Match match, double score) {}

    private final WeightedQuestion question;
    private final Candidates candidates;
    private final NamedAreas areas;
    private final Set<Candidate> judged = new HashSet<>();
    private final List<Scored> matches = new ArrayList<>();

    private Search(WeightedQuestion question, Candidates candidates) {
        this.question = question;
        this.candidates = candidates;
        this.areas = new NamedAreas(question, candidates);
    }

    static List<Place> run(String query, int limit, List<PlaceIndex> indexes) {
        Candidates.Cache cache = new Candidates.Cache();
        List<Answer> answers = new ArrayList<>();
        for (Reading reading : Readings.list(query, indexes)) {
            WeightedQuestion question = new WeightedQuestion(reading);
            // Readings differ in their words, so they are compared by what an answer leaves unexplained.
            double full = question.weightOf(~0) + reading.cost();
            for (Answer answer : new Search(question, new Candidates(indexes, question, cache)).listAnswers(limit)) {
                boolean partial = answer.score() < LEAST_SHARE_AS_TYPED * question.weightOf(~0);
                answers.add(new Answer(
                        partial ? answer.place().asCorrected() : answer.place(),
                        answer.score() - full,
                        answer.things()));
            }
        }
        return pickBest(answers, limit);
    }

    private List<Answer> listAnswers(int limit) {
        judge(candidates.listBest(CANDIDATES + limit));
        judge(candidates.listAreas());
        int explained = matches.stream()
                .map(Scored::match)
                .filter(match -> !match.entry().isArea())
                .findFirst()
                .map(match -> match.spent() & ~match.nameWords())
                .orElse(0);
        judge(areas.listAround(candidates, explained));

        List<Answer> answers = new ArrayList<>(PairSearch.list(
                question, candidates, areas, matches.stream().map(Scored::match).toList()));
        for (Scored scored : matches.subList(0, Math.min(matches.size(), limit + SPARE_MATCHES))) {
            Match match = scored.match();
            answers.add(Answers.of(question, match, scored.score(), match.spent(), match.isCorrected()));
        }
        return answers;
    }

    /** Keeps the matches sorted, the best first. */
    private void judge(List<Candidate> more) {
        for (Candidate candidate : more) {
            if (judged.add(candidate)) {
                Match.find(question, candidate, 0)
                        .ifPresent(match ->
                                matches.add(new Scored(match, match.gain() + areas.getBonus(match, match.spent()))));
            }
        }
        matches.sort(Comparator.comparingDouble(scored -> -scored.score()));
    }

    private static List<Place> pickBest(List<Answer> answers, int limit) {
        answers.sort(Comparator.comparingDouble(answer -> -answer.score()));
        List<Answer> best = new ArrayList<>();
        for (Answer answer : answers) {
            if (best.size() < limit && best.stream().noneMatch(answer::repeats)) {
                best.add(answer);
            }
        }
        return best.stream().map(Answer::place).toList();
    }
}
