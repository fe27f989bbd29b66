package org.hizir.planning.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.planning.region.DamagedRegion;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Scenario;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.RunProgress;
import org.hizir.planning.transport.Rules;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/**
 * The sixteen scenarios that four factors give, and the live rules beside them. All meet the same casualties in a
 * replication.
 */
public final class Experiment {
    static final List<String> FACTORS = List.of("ambulances", "rpmPriority", "leaveT3", "hospitalRule");
    private static final int CELLS = 1 << FACTORS.size();

    private record Arm(int ambulances, Rules rules) {}

    private final PlanningJob job;
    private final Parameters parameters;
    private final List<Arm> arms = new ArrayList<>();
    /** The tally of each run, by replication and then by arm of the experiment. */
    private List<List<Tally>> tallies = List.of();

    private Experiment(PlanningJob job) {
        this.job = job;
        parameters = job.parameters;
        List<Integer> fleets = Stream.of(
                        parameters.find(Parameter.fleets).orElseThrow().split(",", -1))
                .map(Integer::valueOf)
                .toList();
        for (int cell = 0; cell < CELLS; cell++) {
            arms.add(new Arm(
                    fleets.get(cell & 1),
                    new Rules(
                            (cell & 2) == 0 ? Rules.Order.firstCome : Rules.Order.mostUrgent,
                            (cell & 8) == 0 ? Rules.HospitalRule.nearest : Rules.HospitalRule.capacity,
                            (cell & 4) == 0)));
        }
        if (parameters.has(Parameter.runOut)) {
            for (int fleet : fleets) {
                arms.add(new Arm(fleet, Rules.live(Rules.Order.mostUrgent, false)));
                arms.add(new Arm(fleet, Rules.live(Rules.Order.saveMost, false)));
            }
        }
    }

    public static Findings run(PlanningJob job) {
        job.require(job.region.stations(), "stations");
        if (job.parameters.getNumber(Parameter.t1Percent) + job.parameters.getNumber(Parameter.t2Percent) > 100) {
            throw new BadInputException("--t1-percent and --t2-percent come to more than 100");
        }
        if (job.region.areas().stream().allMatch(area -> area.population() == 0)) {
            throw new BadInputException("Nobody lives in the region's areas. Give their population");
        }
        return new Experiment(job).run();
    }

    private Findings run() {
        SimulatedWorld world = new SimulatedWorld(job.region, chooseDamagedRegion(), parameters);
        int replications = parameters.getCount(Parameter.replications);
        // The randomness is drawn beforehand, so that the result does not depend on which thread runs what.
        long[] seeds =
                new SplittableRandom(parameters.seed()).longs(replications).toArray();
        AtomicInteger done = new AtomicInteger();
        tallies = LongStream.of(seeds)
                .parallel()
                .mapToObj(seed -> {
                    List<Tally> row = replicate(world, draw(new SplittableRandom(seed)));
                    job.listener.hear(RunProgress.of(
                            RunProgress.Stage.simulating, done.incrementAndGet() / (double) replications));
                    return row;
                })
                .toList();
        List<Findings.Trial> trials =
                IntStream.range(0, CELLS).mapToObj(this::summarise).toList();
        return new Findings(
                replications,
                parameters.has(Parameter.runOut),
                trials,
                analyse(trials, replications),
                IntStream.range(CELLS, arms.size())
                        .mapToObj(arm -> compare(arm, trials))
                        .toList());
    }

    private DamagedRegion chooseDamagedRegion() {
        return parameters
                .find(Parameter.scenario)
                .map(id -> job.listDamagedRegions().stream()
                        .filter(damaged -> damaged.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("The region has no scenario '" + id + "'. It has "
                                + job.region.scenarios().stream()
                                        .map(Scenario::id)
                                        .collect(joining(", ")))))
                .orElseGet(job::getUndamaged);
    }

    private List<Tally> replicate(SimulatedWorld world, List<Casualty> casualties) {
        int firstStation = job.region.hospitals().size();
        return arms.stream()
                .map(arm -> SimulatedDay.run(
                        world,
                        arm.rules(),
                        IntStream.range(0, arm.ambulances())
                                .mapToObj(n -> new SimulatedDay.Ambulance(
                                        firstStation + n % job.region.stations().size(), 0))
                                .toList(),
                        casualties,
                        getMinutes(),
                        parameters.has(Parameter.runOut)))
                .toList();
    }

    /** One Poisson stream, shared out by population, is the same as one for each area. */
    private List<Casualty> draw(SplittableRandom random) {
        long[] people =
                job.region.areas().stream().mapToLong(Place.Area::population).toArray();
        Arrays.parallelPrefix(people, Long::sum);
        double minutes = getMinutes();
        double meanGap = minutes / parameters.getCount(Parameter.casualties);
        double t1 = parameters.getNumber(Parameter.t1Percent);
        double t2 = parameters.getNumber(Parameter.t2Percent);
        List<Casualty> casualties = new ArrayList<>();
        for (double minute = meanGap * random.nextExponential();
                minute < minutes;
                minute += meanGap * random.nextExponential()) {
            long person = random.nextLong(people[people.length - 1]);
            int area = 0;
            while (people[area] <= person) {
                area++;
            }
            double percent = 100 * random.nextDouble();
            Triage triage = percent < t1 ? Triage.T1 : percent < t1 + t2 ? Triage.T2 : Triage.T3;
            casualties.add(new Casualty(minute, area, triage.lowestRpm() + random.nextInt(Triage.SCORES_PER_CLASS)));
        }
        return casualties;
    }

    private double getMinutes() {
        return 60 * parameters.getNumber(Parameter.hours);
    }

    private Findings.Trial summarise(int arm) {
        Function<ToDoubleFunction<Tally>, Spread> spreadOf =
                count -> Spread.of(listRuns(arm).mapToDouble(count));
        var spread = new Findings.Spreads(
                spreadOf.apply(Tally::arrived),
                spreadOf.apply(Tally::delivered),
                spreadOf.apply(Tally::dead),
                spreadOf.apply(Tally::waiting),
                spreadOf.apply(Tally::inTransit));
        List<Findings.ClassTimes> classes = Triage.LIVING.stream()
                .map(triage -> {
                    List<DoubleSummaryStatistics> runs = listRuns(arm)
                            .map(tally ->
                                    requireNonNull(tally.minutesToHospital().get(triage)))
                            .toList();
                    return new Findings.ClassTimes(
                            triage,
                            runs.stream()
                                    .mapToLong(DoubleSummaryStatistics::getCount)
                                    .average()
                                    .orElseThrow(),
                            Spread.find(runs.stream()
                                    .filter(run -> run.getCount() > 0)
                                    .mapToDouble(DoubleSummaryStatistics::getAverage)));
                })
                .toList();
        Rules rules = arms.get(arm).rules();
        return new Findings.Trial(
                arms.get(arm).ambulances(),
                rules.order() == Rules.Order.mostUrgent,
                rules.carryT3(),
                rules.hospitalRule(),
                spread.arrived().mean(),
                spread.delivered().mean(),
                spread.dead().mean(),
                spread.waiting().mean(),
                spread.inTransit().mean(),
                spread,
                classes);
    }

    private Stream<Tally> listRuns(int arm) {
        return tallies.stream().map(row -> row.get(arm));
    }

    /** Minutes are analysed only for a class that is delivered in all sixteen. */
    private static List<Findings.Analysis> analyse(List<Findings.Trial> trials, int replications) {
        Map<String, Function<Findings.Trial, @Nullable Spread>> responses = new LinkedHashMap<>();
        responses.put("dead", trial -> trial.spread().dead());
        responses.put("delivered", trial -> trial.spread().delivered());
        responses.put("t1Minutes", trial -> trial.classes().get(0).minutesToHospital());
        responses.put("t2Minutes", trial -> trial.classes().get(1).minutesToHospital());
        List<Findings.Analysis> analyses = new ArrayList<>();
        responses.forEach((name, response) -> {
            List<Spread> cells =
                    trials.stream().map(response).filter(Objects::nonNull).toList();
            if (cells.size() == CELLS) {
                analyses.add(new Findings.Analysis(name, Factorial.analyse(FACTORS, cells, replications)));
            }
        });
        return analyses;
    }

    private Findings.RuleTrial compare(int arm, List<Findings.Trial> trials) {
        int fleet = arms.get(arm).ambulances();
        int best = IntStream.range(0, CELLS)
                .boxed()
                .filter(cell -> trials.get(cell).ambulances() == fleet)
                .min(Comparator.comparingDouble(cell -> trials.get(cell).dead()))
                .orElseThrow();
        return new Findings.RuleTrial(
                fleet,
                arms.get(arm).rules().order(),
                Spread.of(listRuns(arm).mapToDouble(Tally::dead)),
                trials.get(best).dead(),
                Spread.of(tallies.stream()
                        .mapToDouble(row -> row.get(best).dead() - row.get(arm).dead())));
    }
}
