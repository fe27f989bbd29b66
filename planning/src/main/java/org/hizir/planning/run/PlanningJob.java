package org.hizir.planning.run;

import java.util.List;
import java.util.function.Supplier;
import org.hizir.base.BadInputException;
import org.hizir.planning.region.DamagedRegion;
import org.hizir.planning.region.Distances;
import org.hizir.planning.region.Region;

/** One run of a model: its inputs, its time, and whom it tells. */
public final class PlanningJob {
    /** May be called from any thread. */
    public interface Listener {
        Listener NOBODY = new Listener() {};

        default void hear(RunProgress progress) {}

        /** The best so far, to stand as the answer if the run is cut off. It is made only if it is wanted. */
        default void keep(Supplier<? extends Result> result) {}
    }

    public final Region region;
    public final Parameters parameters;
    public final Listener listener;
    private final Distances distances;
    private final long startNanos = System.nanoTime();

    public PlanningJob(Region region, Parameters parameters, Distances.RoadKilometres roads, Listener listener) {
        this.region = region;
        this.parameters = parameters;
        this.listener = listener;
        distances = new Distances(region, roads, parameters.getNumber(Parameter.detour));
    }

    public PlanningJob(Region region, Parameters parameters) {
        this(region, parameters, Distances.RoadKilometres.NO_MAP, Listener.NOBODY);
    }

    public List<DamagedRegion> listDamagedRegions() {
        require(region.scenarios(), "scenarios");
        return region.scenarios().stream()
                .map(scenario -> new DamagedRegion(region, scenario, distances, parameters.seed()))
                .toList();
    }

    public DamagedRegion getUndamaged() {
        return DamagedRegion.undamaged(region, distances);
    }

    public double getSecondsLeft() {
        return parameters.getNumber(Parameter.timeLimit) - (System.nanoTime() - startNanos) / 1e9;
    }

    public void require(List<?> rows, String table) {
        if (rows.isEmpty()) {
            throw new BadInputException("The region has no " + table + ", which 'plan " + parameters.model()
                    + "' needs. Add the table " + table);
        }
    }
}
