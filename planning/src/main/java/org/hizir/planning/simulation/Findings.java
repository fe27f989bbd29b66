package org.hizir.planning.simulation;

import static org.hizir.planning.run.Result.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hizir.base.table.Table;
import org.hizir.planning.run.Result;
import org.hizir.planning.transport.Rules;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/**
 * What the experiment found.
 *
 * @param rules only with {@code runOut}, as deaths within twelve hours reward a rule that merely puts them off
 */
public record Findings(
        int replications, boolean runOut, List<Trial> scenarios, List<Analysis> analyses, List<RuleTrial> rules)
        implements Result {

    /** One of the sixteen scenarios, with its means. */
    public record Trial(
            int ambulances,
            boolean rpmPriority,
            boolean carryT3,
            Rules.HospitalRule hospitalRule,
            double arrived,
            double delivered,
            double dead,
            double waiting,
            double inTransit,
            Spreads spread,
            List<ClassTimes> classes) {}

    public record Spreads(Spread arrived, Spread delivered, Spread dead, Spread waiting, Spread inTransit) {}

    /** The minutes count survivors only, and are null if there were none. */
    public record ClassTimes(
            Triage triage, double delivered, @Nullable Spread minutesToHospital) {}

    /** Effects are those of the second fleet, of RPM priority, of leaving T3, and of knowing the beds. */
    public record Analysis(String response, List<Factorial.Effect> effects) {}

    /**
     * A live incident's rule against the best of the experiment's scenarios with the same fleet.
     *
     * @param saved the difference in deaths, run by run on the same casualties
     */
    public record RuleTrial(
            int ambulances, Rules.Order order, Spread dead, double deadUnderBestOfReport, Spread saved) {}

    @Override
    public List<Table> toTables() {
        return List.of(
                Table.of(
                        "scenarios",
                        "ambulances,rpm_priority,carry_t3,hospital_rule,arrived,delivered,dead,dead_low,dead_high,waiting,in_transit,t1_delivered,t1_minutes,t2_delivered,t2_minutes,t3_delivered,t3_minutes",
                        scenarios,
                        Findings::describe),
                new Table(
                        "effects",
                        List.of("response", "factors", "effect", "f", "p"),
                        analyses.stream()
                                .flatMap(analysis -> analysis.effects().stream()
                                        .map(term -> Arrays.<@Nullable Object>asList(
                                                analysis.response(),
                                                String.join(" x ", term.factors()),
                                                round(term.effect(), 2),
                                                term.f() == null ? null : round(term.f(), 1),
                                                term.p() == null ? null : round(term.p(), 4))))
                                .toList()),
                Table.of(
                        "rules",
                        "ambulances,rule,dead,dead_under_best_of_report,saved,saved_low,saved_high",
                        rules,
                        trial -> List.of(
                                trial.ambulances(),
                                trial.order(),
                                round(trial.dead().mean(), 1),
                                round(trial.deadUnderBestOfReport(), 1),
                                round(trial.saved().mean(), 1),
                                round(trial.saved().low(), 1),
                                round(trial.saved().high(), 1))));
    }

    private static List<@Nullable Object> describe(Trial trial) {
        List<@Nullable Object> cells = new ArrayList<>(
                List.of(trial.ambulances(), trial.rpmPriority(), trial.carryT3(), trial.hospitalRule()));
        Spread dead = trial.spread().dead();
        DoubleStream.of(
                        trial.arrived(),
                        trial.delivered(),
                        dead.mean(),
                        dead.low(),
                        dead.high(),
                        trial.waiting(),
                        trial.inTransit())
                .forEach(value -> cells.add(round(value, 1)));
        for (ClassTimes times : trial.classes()) {
            cells.add(round(times.delivered(), 1));
            cells.add(
                    times.minutesToHospital() == null
                            ? null
                            : round(times.minutesToHospital().mean(), 1));
        }
        return cells;
    }
}
