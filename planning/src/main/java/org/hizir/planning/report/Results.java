package org.hizir.planning.report;

import static java.util.Objects.requireNonNull;

import org.hizir.planning.ambulances.FleetPlanner;
import org.hizir.planning.ambulances.Front;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.Result;
import org.hizir.planning.simulation.Experiment;
import org.hizir.planning.simulation.Findings;
import org.hizir.planning.sites.SitePlan;
import org.hizir.planning.sites.SitePlanner;
import org.jspecify.annotations.Nullable;

/** What a run found, under the name of its model. The other two are null. */
public record Results(
        @Nullable Findings simulate,
        @Nullable SitePlan sites,
        @Nullable Front ambulances) {

    public static Results of(Result result) {
        return new Results(
                result instanceof Findings findings ? findings : null,
                result instanceof SitePlan plan ? plan : null,
                result instanceof Front front ? front : null);
    }

    public static Result compute(PlanningJob job) {
        return switch (job.parameters.model()) {
            case simulate -> Experiment.run(job);
            case sites -> SitePlanner.run(job);
            case ambulances -> FleetPlanner.run(job);
        };
    }

    public Result pick() {
        return simulate != null ? simulate : sites != null ? sites : requireNonNull(ambulances);
    }
}
