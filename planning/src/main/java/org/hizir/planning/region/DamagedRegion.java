package org.hizir.planning.region;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hizir.planning.triage.Triage;

/** A region after one scenario's earthquake: its casualties, its lengthened distances and its shrunken hospitals. */
public final class DamagedRegion {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Scenario scenario;
    private final Distances distances;
    private final long seed;
    private final Map<String, Region.Counted> counted;

    public DamagedRegion(Region region, Scenario scenario, Distances distances, long seed) {
        this.scenario = scenario;
        this.distances = distances;
        this.seed = new SplittableRandom(seed).nextLong() + scenario.id().hashCode();
        counted = region.casualties().stream()
                .filter(row -> row.scenario().equals(scenario.id()))
                .collect(toMap(Region.Counted::area, row -> row));
    }

    public static DamagedRegion undamaged(Region region, Distances distances) {
        return new DamagedRegion(
                region,
                new Scenario("", BigDecimal.ONE, List.of(), Scenario.Damage.NONE, Scenario.Damage.NONE),
                distances,
                0);
    }

    public String id() {
        return scenario.id();
    }

    public double probability() {
        return scenario.probability().doubleValue();
    }

    public double getKm(Place from, Place to) {
        // A sum does not depend on its order, so a road's damage is the same both ways.
        long road = scatter(from.id().hashCode()) + scatter(to.id().hashCode());
        return distances.getKm(from, to) * (1 + scenario.roadDamage().draw(road) / 100);
    }

    public int getCapacity(Place.Hospital hospital) {
        return shrink(hospital, BigDecimal.valueOf(hospital.capacity()));
    }

    public int getFreeBeds(Place.Hospital hospital, double occupancyPercent) {
        return shrink(hospital, lessBy(BigDecimal.valueOf(hospital.beds()), BigDecimal.valueOf(occupancyPercent)));
    }

    public int countCasualties(Place.Area area, Triage triage) {
        int index = Triage.LIVING.indexOf(triage);
        Region.Counted row = counted.get(area.id());
        return row != null
                ? List.of(row.t1(), row.t2(), row.t3()).get(index)
                : BigDecimal.valueOf(area.population())
                        .multiply(scenario.percents().get(index))
                        .movePointLeft(2)
                        .setScale(0, RoundingMode.CEILING)
                        .intValueExact();
    }

    private int shrink(Place.Hospital hospital, BigDecimal whole) {
        Scenario.Damage damage = scenario.hospitalDamage();
        BigDecimal percent = damage.isFixed()
                ? damage.least()
                : BigDecimal.valueOf(damage.draw(scatter(hospital.id().hashCode())));
        return lessBy(whole, percent).setScale(0, RoundingMode.FLOOR).intValueExact();
    }

    private static BigDecimal lessBy(BigDecimal whole, BigDecimal percent) {
        return whole.multiply(HUNDRED.subtract(percent)).movePointLeft(2);
    }

    private long scatter(int key) {
        return new SplittableRandom(seed ^ ((long) key << 32)).nextLong();
    }
}
