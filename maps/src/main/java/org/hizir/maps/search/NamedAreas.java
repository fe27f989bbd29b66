package org.hizir.maps.search;

import java.util.Comparator;
import java.util.List;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.geom.Envelope;

/** The areas that a question names. Callers often name the next neighbourhood, so lying near one counts too. */
final class NamedAreas {
    private static final double REACH_METERS = 2_000;
    /** Lying just outside an area earns this share of what lying in it does. */
    private static final double EDGE_SHARE = 0.7;
    /** The map may not know the named neighbourhood's district. Lying in it must still beat lying near it in that district. */
    private static final double IN_DISTRICT_SHARE = 0.3;

    private static final int MAX_SEARCHED = 3;

    private final List<Match> areas;

    NamedAreas(WeightedQuestion question, Candidates candidates) {
        areas = candidates.listAreas().stream()
                .flatMap(area -> Match.find(question, area, 0).stream())
                .filter(Match::isPlainlyNamed)
                .sorted(Comparator.comparingDouble(area -> -area.gain()))
                .toList();
    }

    /** A common name has more bearers than a shortlist holds. These are the ones around the areas. */
    List<Candidate> listAround(Candidates candidates, int explained) {
        return areas.stream()
                .filter(area -> (area.tellingWords() & explained) == 0)
                .filter(area -> area.entry().kind() == Place.Kind.neighbourhood)
                .limit(MAX_SEARCHED)
                .flatMap(area -> candidates.listIn(getSurroundings(area.entry()), ~area.nameWords()).stream())
                .toList();
    }

    private static Envelope getSurroundings(Entry area) {
        return Shapes.boxAround(area.point(), area.radiusMeters() + REACH_METERS / 2);
    }

    /** What an entry earns by lying near an area whose words it has not spent. */
    double getBonus(Match near, int spent) {
        Entry entry = near.entry();
        double best = 0;
        for (Match match : areas) {
            if (!entry.isArea() && (match.nameWords() & spent) == 0) {
                Entry area = match.entry();
                Match.Part part =
                        area.kind() == Place.Kind.neighbourhood ? Match.Part.NEIGHBOURHOOD : Match.Part.DISTRICT;
                double nearness = 1 - area.point().metersTo(entry.point()) / (2 * area.radiusMeters() + REACH_METERS);
                best = Math.max(best, EDGE_SHARE * part.weight * match.nameWorth() * nearness);
            }
        }
        return near.isInNamedDistrict() ? IN_DISTRICT_SHARE * best : best;
    }
}
