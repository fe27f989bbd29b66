package org.hizir.benchmarks;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.hizir.telemetry.panels.Course;
import org.hizir.telemetry.panels.Lighting;
import org.hizir.telemetry.panels.PanelRow;
import org.hizir.telemetry.panels.PanelSpot;
import org.hizir.telemetry.panels.Switching;

/** Plays the same seeded trips through both ways of lighting panels. The published one is the baseline. */
public final class LightingBenchmark {
    private static final int TRIPS = 500;
    private static final double ROAD_METERS = 12_000;
    private static final int LEAD_SECONDS = 60;
    private static final int FIX_SECONDS = 5;
    private static final double RECEIVER_ERROR_METERS = 5;

    /** The speed is drawn anew from this range about every 40 s, and is reached at 1.5 m/s². */
    private record Traffic(String name, double leastKmh, double mostKmh) {}

    private int passes;
    private int litAtPassing;
    private int litWellBefore;
    private double wastedSeconds;

    private LightingBenchmark() {}

    public static void main(String[] args) {
        for (Traffic traffic : List.of(
                new Traffic("Free", 70, 110),
                new Traffic("Slow", 20, 30),
                new Traffic("Jammed", 0, 30),
                new Traffic("Mixed", 0, 110))) {
            for (Lighting.Mode mode : Lighting.Mode.values()) {
                LightingBenchmark tally = new LightingBenchmark();
                IntStream.range(0, TRIPS).forEach(seed -> tally.play(mode, traffic, new SplittableRandom(seed)));
                System.out.printf(
                        Locale.ROOT,
                        "%-7s %-11s lit at passing %5.1f%%, and for the 15 s before %5.1f%%; lit for nothing %5.1f s; of %,d passes%n",
                        traffic.name(),
                        mode,
                        100.0 * tally.litAtPassing / tally.passes,
                        100.0 * tally.litWellBefore / tally.passes,
                        tally.wastedSeconds / tally.passes,
                        tally.passes);
            }
        }
    }

    private static Point place(double northMeters, double eastMeters) {
        return new Point(
                Math.toDegrees(northMeters / Point.EARTH_RADIUS_METERS),
                Math.toDegrees(eastMeters / Point.EARTH_RADIUS_METERS));
    }

    /** The metres driven by each second. */
    private static List<Double> drive(Traffic traffic, SplittableRandom random) {
        List<Double> along = new ArrayList<>();
        double wanted = 0;
        double speed = 0;
        for (double meters = 0; meters < ROAD_METERS; meters += speed) {
            if (along.isEmpty() || random.nextInt(40) == 0) {
                wanted = random.nextDouble(traffic.leastKmh(), traffic.mostKmh()) / 3.6;
            }
            along.add(meters);
            speed += Math.max(-1.5, Math.min(1.5, wanted - speed));
        }
        return along;
    }

    private void play(Lighting.Mode mode, Traffic traffic, SplittableRandom random) {
        List<Double> along = drive(traffic, random);
        Map<PanelSpot, Integer> passings = new LinkedHashMap<>();
        for (double meters = 2000; meters < ROAD_METERS - 500; meters += random.nextDouble(500, 2000)) {
            passings.put(
                    new PanelSpot(
                            "P" + meters,
                            place(meters, 8),
                            0.0,
                            PanelRow.USUAL_RADIUS_KM,
                            PanelRow.USUAL_DISPLAY_SECONDS),
                    Math.abs(Collections.binarySearch(along, meters) + 1));
        }
        List<Point> track = IntStream.iterate(0, second -> second < along.size(), second -> second + FIX_SECONDS)
                .mapToObj(second -> place(
                        random.nextGaussian(along.get(second), RECEIVER_ERROR_METERS),
                        random.nextGaussian(0, RECEIVER_ERROR_METERS)))
                .toList();
        Lighting lighting = mode.start(LEAD_SECONDS);
        lighting.follow(Course.ofRoute(List.of(place(0, 0), place(ROAD_METERS, 0)), passings.keySet()));
        Map<String, List<Switching>> byPanel =
                Switching.replay(lighting, track, FIX_SECONDS).stream().collect(groupingBy(Switching::panel));
        passings.forEach((panel, second) -> judge(byPanel.getOrDefault(panel.id(), List.of()), second));
    }

    /** A panel is lit for nothing after the ambulance has passed, and more than the lead before. */
    private void judge(List<Switching> switchings, int passing) {
        passes++;
        for (int i = 0; i < switchings.size(); i += 2) {
            double on = switchings.get(i).seconds();
            double off = switchings.get(i + 1).seconds();
            litAtPassing += on <= passing && off >= passing ? 1 : 0;
            litWellBefore += on <= passing - 15 && off >= passing ? 1 : 0;
            wastedSeconds += off - on - Math.max(0, Math.min(off, passing) - Math.max(on, passing - LEAD_SECONDS));
        }
    }
}
