package org.hizir.planning.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.region.DamagedRegion;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.triage.Triage;

/** The question of which sites to open. */
public record SitingProblem(List<Place.Site> sites, List<SitingScenario> quakes, double alpha, double budget) {
    /** Probabilities that are summed in binary must not fall short of a decimal reliability. */
    static final double SLACK = 1e-9;

    private static final List<Parameter> PER_KM = List.of(Parameter.t1PerKm, Parameter.t2PerKm, Parameter.t3PerKm);
    private static final List<Parameter> PENALTIES =
            List.of(Parameter.t1Penalty, Parameter.t2Penalty, Parameter.t3Penalty);

    public static SitingProblem of(PlanningJob job, Parameters parameters) {
        Region region = job.region;
        List<Place> facilities = listFacilities(region);
        List<SitingScenario> quakes = job.listDamagedRegions().stream()
                .map(damaged -> new SitingScenario(
                        damaged.id(),
                        damaged.probability(),
                        listGroups(region, damaged, parameters),
                        region.hospitals().size(),
                        IntStream.concat(
                                        region.hospitals().stream().mapToInt(damaged::getCapacity),
                                        region.sites().stream().mapToInt(Place.Site::capacity))
                                .toArray(),
                        facilities.parallelStream()
                                .map(facility -> region.areas().stream()
                                        .mapToDouble(area -> damaged.getKm(area, facility))
                                        .toArray())
                                .toArray(double[][]::new)))
                .toList();
        return new SitingProblem(
                region.sites(), quakes, parameters.getNumber(Parameter.alpha), parameters.getNumber(Parameter.budget));
    }

    static List<Place> listFacilities(Region region) {
        return Stream.<Place>concat(region.hospitals().stream(), region.sites().stream())
                .toList();
    }

    private static List<Group> listGroups(Region region, DamagedRegion damaged, Parameters parameters) {
        double limitKm = parameters.getNumber(Parameter.t1LimitKm);
        List<Group> groups = new ArrayList<>();
        for (int index = 0; index < region.areas().size(); index++) {
            Place.Area area = region.areas().get(index);
            if (parameters.has(Parameter.noTriage)) {
                groups.add(new Group(
                        index,
                        null,
                        Triage.LIVING.stream()
                                .mapToInt(triage -> damaged.countCasualties(area, triage))
                                .sum(),
                        parameters.getNumber(Parameter.t2PerKm),
                        parameters.getNumber(Parameter.t2Penalty),
                        parameters.given().containsKey(Parameter.t1LimitKm) ? limitKm : Double.POSITIVE_INFINITY));
                continue;
            }
            for (int n = 0; n < Triage.LIVING.size(); n++) {
                Triage triage = Triage.LIVING.get(n);
                groups.add(new Group(
                        index,
                        triage,
                        damaged.countCasualties(area, triage),
                        parameters.getNumber(PER_KM.get(n)),
                        parameters.getNumber(PENALTIES.get(n)),
                        triage == Triage.T1 ? limitKm : Double.POSITIVE_INFINITY));
            }
        }
        return groups;
    }

    /** The same problem, as if the mean of the scenarios were certain to come. */
    SitingProblem average() {
        SitingScenario first = quakes.get(0);
        List<Group> groups = IntStream.range(0, first.groups().size())
                .mapToObj(n -> first.groups().get(n).withCount((int)
                        Math.round(expect(quake -> quake.groups().get(n).count()))))
                .toList();
        int[] capacity = IntStream.range(0, first.capacity().length)
                .map(n -> (int) Math.round(expect(quake -> quake.capacity()[n])))
                .toArray();
        double[][] km = IntStream.range(0, capacity.length)
                .mapToObj(n -> IntStream.range(0, first.km()[n].length)
                        .mapToDouble(area -> expect(quake -> quake.km()[n][area]))
                        .toArray())
                .toArray(double[][]::new);
        return new SitingProblem(
                sites, List.of(new SitingScenario("", 1, groups, first.hospitals(), capacity, km)), 0, budget);
    }

    private double expect(ToDoubleFunction<SitingScenario> value) {
        return quakes.stream()
                .mapToDouble(quake -> quake.probability() * value.applyAsDouble(quake))
                .sum();
    }

    double getCost(BitSet open) {
        return open.stream().mapToDouble(site -> sites.get(site).cost()).sum();
    }

    double[] toShares(BitSet open) {
        return IntStream.range(0, sites.size())
                .mapToDouble(site -> open.get(site) ? 1 : 0)
                .toArray();
    }

    BitSet openAll() {
        BitSet all = new BitSet();
        all.set(0, sites.size());
        return all;
    }
}
