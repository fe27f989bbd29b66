package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hizir.base.Point;
import org.hizir.maps.features.Shapes;
import org.hizir.maps.search.NumberRoles.Use;
import org.hizir.maps.search.Word.Role;
import org.locationtech.jts.geom.Envelope;

/** Answers a question that names two things: streets that meet, or a landmark and the street that it stands by. */
final class PairSearch {
    /** Of the best single matches, this many are looked around. */
    private static final int MAX_ANCHORS = 30;
    /** Without a word such as "köşesi", one thing that explains as much is the likelier answer. */
    private static final double UNASKED_COST = 0.5;
    /** With a door's number, the corner only tells where its street starts. */
    private static final double CORNER_FOR_DOOR_COST = 0.1;

    private static final double BESIDE_METERS = 100;
    private static final double CORNER_ACCURACY_METERS = 20;

    private final WeightedQuestion question;
    private final Candidates candidates;
    private final NamedAreas areas;
    private final int cornerWords;
    private final List<Answer> answers = new ArrayList<>();

    private PairSearch(WeightedQuestion question, Candidates candidates, NamedAreas areas) {
        this.question = question;
        this.candidates = candidates;
        this.areas = areas;
        this.cornerWords = question.positionsOf(Role.CORNER);
    }

    /** @param matches the best first */
    static List<Answer> list(WeightedQuestion question, Candidates candidates, NamedAreas areas, List<Match> matches) {
        PairSearch pairs = new PairSearch(question, candidates, areas);
        int naming =
                question.positionsOf(Role.NAME) | question.positionsOf(Use.STREET) | question.positionsOf(Use.UNCLEAR);
        int wanting = naming | pairs.cornerWords | question.positionsOf(Role.STREET);
        if (!matches.isEmpty() && (wanting & ~matches.get(0).spent()) != 0) {
            Set<Set<Candidate>> tried = new HashSet<>();
            matches.stream()
                    .filter(match -> !match.entry().isArea() && pairs.isMeant(match))
                    .filter(match -> (naming & ~match.nameWords()) != 0)
                    .limit(MAX_ANCHORS)
                    .forEach(anchor -> pairs.lookAround(anchor, naming & ~anchor.nameWords(), tried));
        }
        return pairs.answers;
    }

    /** Half a name will do before "köşesi", but "Moda Cad." is not "Moda Mektebi Sokağı". */
    private boolean isMeant(Match match) {
        return match.isPlainlyNamed() || (cornerWords != 0 && !match.hasOtherType());
    }

    private void lookAround(Match anchor, int positions, Set<Set<Candidate>> tried) {
        Envelope box = anchor.entry().getBounds(anchor.candidate().readCourse());
        Envelope margin = Shapes.boxAround(anchor.entry().point(), BESIDE_METERS);
        box.expandBy(margin.getWidth() / 2, margin.getHeight() / 2);
        for (Candidate other : candidates.listIn(box, positions)) {
            boolean fitting = other.entry().thing() != anchor.entry().thing()
                    && (other.entry().isStreet() || anchor.entry().isStreet());
            if (fitting && tried.add(Set.of(anchor.candidate(), other))) {
                share(anchor, other);
            }
        }
    }

    /** The anchor may have taken the other's name for its own neighbourhood's, so both are matched again. */
    private void share(Match anchor, Candidate other) {
        Match.find(question, other, anchor.tellingWords())
                .flatMap(second -> Match.find(question, anchor.candidate(), second.tellingWords()))
                .ifPresent(first -> Match.find(question, other, first.spent())
                        .filter(second -> isMeant(first) && isMeant(second))
                        .ifPresent(second -> add(first, second)));
    }

    private void add(Match first, Match second) {
        int spent = first.spent() | second.spent();
        double score = first.gain() + second.gain() + areas.getBonus(first, spent);
        boolean corrected = first.isCorrected() || second.isCorrected();
        if (first.entry().isStreet() && second.entry().isStreet()) {
            addCorners(first, second, score, corrected);
            return;
        }
        Match street = first.entry().isStreet() ? first : second;
        Match landmark = first.entry().isStreet() ? second : first;
        double meters =
                street.candidate().readCourse().metersTo(landmark.entry().point());
        if (meters <= BESIDE_METERS + landmark.entry().radiusMeters()) {
            answers.add(Answers.of(question, landmark, score - UNASKED_COST, spent, corrected));
            if (question.findDoor(spent).isPresent()) {
                answers.add(
                        Answers.of(question, street, score - UNASKED_COST + CORNER_FOR_DOOR_COST, spent, corrected));
            }
        }
    }

    private void addCorners(Match first, Match second, double gain, boolean corrected) {
        List<Point> corners =
                Corners.list(first.candidate().readCourse(), second.candidate().readCourse());
        int spent = first.spent() | second.spent();
        int asking = cornerWords & ~spent;
        double score = gain + (asking == 0 ? -UNASKED_COST : question.weightOf(asking));
        boolean inOrder = first.tellingWords() < second.tellingWords();
        Match earlier = inOrder ? first : second;
        Match later = inOrder ? second : first;
        String name =
                earlier.entry().names().shown() + " / " + later.entry().names().shown() + " köşesi";
        Optional<Integer> door = question.findDoor(spent);
        for (Point corner : corners) {
            Spot spot = new Spot(Place.Kind.corner, name, corner, CORNER_ACCURACY_METERS);
            answers.add(new Answer(
                    earlier.entry().toPlace(spot, first.entry().locality(), corrected),
                    score - (door.isPresent() && asking == 0 ? CORNER_FOR_DOOR_COST : 0),
                    Set.of(first.entry().thing(), second.entry().thing())));
        }
        if (!corners.isEmpty() && door.isPresent()) {
            // In "Moda Cad. Lale Sok. No: 5" the door is on the street that was named last before it.
            Match street = later.tellingWords() < 1 << door.get() ? later : earlier;
            answers.add(
                    Answers.of(question, street, score - (asking == 0 ? 0 : CORNER_FOR_DOOR_COST), spent, corrected));
        }
    }
}
