package org.hizir.planning.report;

import static org.hizir.planning.report.HtmlPage.escape;
import static org.hizir.planning.report.HtmlPage.format;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hizir.planning.ambulances.Front;
import org.hizir.planning.region.Place;
import org.hizir.planning.simulation.Factorial;
import org.hizir.planning.simulation.Findings;

/** A report's map and charts, as SVG. */
final class SvgDrawings {
    private static final double WIDTH = 760;
    private static final double HEIGHT = 460;
    private static final double MARGIN = 64;
    private static final int MOST_LABELS = 40;

    private record Scale(double least, double span, double pixels) {
        static Scale of(DoubleStream values, double pixels) {
            DoubleSummaryStatistics all = values.summaryStatistics();
            return new Scale(all.getMin(), Math.max(1e-9, all.getMax() - all.getMin()), pixels);
        }

        double place(double value) {
            return MARGIN + (value - least) / span * (pixels - 2 * MARGIN);
        }
    }

    private SvgDrawings() {}

    static String drawMap(MapFeatures features) {
        double squeeze = Math.cos(Math.toRadians(features.spots.get(0).place().lat()));
        Scale east = Scale.of(
                features.spots.stream().mapToDouble(spot -> spot.place().lon() * squeeze), WIDTH);
        Scale south = Scale.of(
                features.spots.stream().mapToDouble(spot -> -spot.place().lat()), HEIGHT);
        double pixels = Math.min((WIDTH - MARGIN) / east.span, (HEIGHT - MARGIN) / south.span);
        ToDoubleFunction<Place> x = place -> WIDTH / 2 + (place.lon() * squeeze - east.least - east.span / 2) * pixels;
        ToDoubleFunction<Place> y = place -> HEIGHT / 2 + (-place.lat() - south.least - south.span / 2) * pixels;
        boolean labelled = features.spots.stream()
                        .filter(spot -> spot.kind().equals("area"))
                        .count()
                <= MOST_LABELS;
        StringBuilder svg = new StringBuilder();
        for (MapFeatures.Link link : features.links) {
            svg.append(format(
                    "<path class='link' d='M%.1f %.1fL%.1f %.1f'/>",
                    x.applyAsDouble(link.from()),
                    y.applyAsDouble(link.from()),
                    x.applyAsDouble(link.to()),
                    y.applyAsDouble(link.to())));
        }
        for (MapFeatures.Spot spot : features.spots) {
            String sign =
                    switch (spot.kind()) {
                        case "area" -> "●";
                        case "hospital" -> "✚";
                        case "station" -> "■";
                        default -> spot.used() ? "▲" : "△";
                    };
            svg.append(format(
                    "<g transform='translate(%.1f %.1f)' opacity='%s'><title>%s</title><text dy='4' text-anchor='middle'>%s</text><text x='8' dy='3' font-size='10'>%s</text></g>",
                    x.applyAsDouble(spot.place()),
                    y.applyAsDouble(spot.place()),
                    spot.used() ? "1" : ".35",
                    escape(spot.place().name() + (spot.facts().isEmpty() ? "" : " " + spot.facts())),
                    sign,
                    labelled && spot.kind().equals("area") ? escape(spot.place().name()) : ""));
        }
        return frame(
                svg,
                HEIGHT,
                "● area, ✚ hospital, ■ station, ▲ site to open, △ other site. Lines join an area to those who serve it.");
    }

    static String drawFront(Front front) {
        List<Front.FleetPlan> plans = front.points();
        Scale x = Scale.of(plans.stream().mapToDouble(Front.FleetPlan::ambulances), WIDTH);
        Scale y = Scale.of(plans.stream().mapToDouble(Front.FleetPlan::waiting), HEIGHT);
        Scale size = Scale.of(plans.stream().mapToDouble(Front.FleetPlan::minutes), 1);
        StringBuilder svg = new StringBuilder();
        for (double share : new double[] {0, 0.5, 1}) {
            double ambulances = x.least + share * x.span;
            double waiting = y.least + share * y.span;
            svg.append(format(
                    "<text x='%.1f' y='%.1f' text-anchor='middle'>%,.0f</text><text x='0' y='%.1f'>%,.0f</text>",
                    x.place(ambulances), HEIGHT - 20, ambulances, HEIGHT - y.place(waiting), waiting));
        }
        for (int n = 0; n < plans.size(); n++) {
            Front.FleetPlan plan = plans.get(n);
            svg.append(format(
                    "<circle cx='%.1f' cy='%.1f' r='%.1f' fill-opacity='.4'><title>Plan %d: %,.0f minutes</title></circle>",
                    x.place(plan.ambulances()),
                    HEIGHT - y.place(plan.waiting()),
                    3 + 5 * (plan.minutes() - size.least) / size.span,
                    n + 1,
                    plan.minutes()));
        }
        return frame(
                svg,
                HEIGHT,
                "Waiting against ambulances; a larger dot drives more minutes. Time is pooled over the fleet, so its size is a lower bound.");
    }

    static String drawEffects(Findings.Analysis analysis) {
        List<Factorial.Effect> effects = analysis.effects();
        double largest = Math.max(1e-9, Math.abs(effects.get(0).effect()));
        StringBuilder svg = new StringBuilder();
        for (int n = 0; n < effects.size(); n++) {
            double length = 360 * Math.abs(effects.get(n).effect()) / largest;
            svg.append(format(
                    "<g transform='translate(330 %d)'><text x='-8' y='13' text-anchor='end'>%s</text><rect width='%.1f' height='16'/><text x='%.1f' y='13'>%+.1f</text></g>",
                    22 * n,
                    escape(String.join(" × ", effects.get(n).factors())),
                    length,
                    length + 6,
                    effects.get(n).effect()));
        }
        return frame(svg, 22.0 * effects.size(), "Effects and interactions on: " + analysis.response());
    }

    private static String frame(CharSequence content, double height, String caption) {
        return format(
                "<figure><svg role='img' aria-label='%s' viewBox='0 0 %.0f %.0f'>%s</svg><figcaption>%1$s</figcaption></figure>",
                escape(caption), WIDTH, height, content);
    }
}
