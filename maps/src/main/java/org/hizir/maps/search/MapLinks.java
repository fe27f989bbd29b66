package org.hizir.maps.search;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the point out of a geo: URI or a link to a web map. The link is never opened. */
final class MapLinks {
    private static final Pattern LINK = Pattern.compile(
            "(?:https?://|\\bgeo:|\\bwww\\.|\\b[a-z]{1,20}\\.(?:com|org|gl|ru)(?:\\.[a-z]{2})?/)\\S+",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-f]{2})");
    private static final Pattern UNCERTAINTY = Pattern.compile(";u=(\\d{1,6})");
    private static final String ANGLE = "(-?\\d{1,3}(?:\\.\\d{1,20})?)";
    private static final String PAIR = ANGLE + " *, *" + ANGLE + "(?![\\d.])";

    /** The middle of someone's screen is only near what they were looking at. */
    private static final double VIEW_ACCURACY_METERS = 200;

    private record Form(Pattern pattern, boolean longitudeFirst, double accuracyMeters) {
        static Form pin(String pattern) {
            return new Form(Pattern.compile(pattern), false, 0);
        }

        static Form view(String pattern) {
            return new Form(Pattern.compile(pattern), false, VIEW_ACCURACY_METERS);
        }

        Form reversed() {
            return new Form(pattern, true, accuracyMeters);
        }
    }

    /** A link may have both a pin and the middle of the view, so pins come first. */
    private static final List<Form> FORMS = List.of(
            Form.pin("^.*!3d" + ANGLE + "!4d" + ANGLE),
            Form.pin("[?&]mlat=" + ANGLE + ".*&mlon=" + ANGLE),
            Form.pin("[?&]mlon=" + ANGLE + ".*&mlat=" + ANGLE).reversed(),
            Form.pin("yandex.*[?&](?:pt|whatshere\\[point]|poi\\[point])=" + PAIR)
                    .reversed(),
            Form.pin("[?&](?:q|query|text|destination|daddr|coordinate)=(?:loc:)? *" + PAIR),
            Form.pin("/(?:place|search)/" + PAIR),
            Form.pin("/dir/[^/]*/" + PAIR),
            Form.pin("^geo:(?!0,0\\b(?!\\.))" + PAIR),
            Form.view("yandex.*[?&]ll=" + PAIR).reversed(),
            Form.pin("(?:apple|waze).*[?&]ll=" + PAIR),
            Form.view("(?:/@|[?&](?:ll|sll|center)=)" + PAIR),
            Form.view("map=[\\d.]{1,6}/" + ANGLE + "/" + ANGLE));

    private MapLinks() {}

    /** Empty for a shortened link, which only its server could explain. */
    static Optional<Coordinates> findCoordinates(String text) {
        Matcher link = LINK.matcher(text);
        return link.find() ? read(link.group().toLowerCase(Locale.ROOT)) : Optional.empty();
    }

    /** The pieces of a link would be taken for the names of streets. */
    static String removeLinks(String text) {
        return LINK.matcher(text).replaceAll(" ");
    }

    private static Optional<Coordinates> read(String link) {
        String plain = URLDecoder.decode(STRAY_PERCENT.matcher(link).replaceAll("%25"), StandardCharsets.UTF_8);
        Matcher uncertainty = UNCERTAINTY.matcher(plain);
        double statedMeters = uncertainty.find() ? Double.parseDouble(uncertainty.group(1)) : 0;
        for (Form form : FORMS) {
            Matcher found = form.pattern().matcher(plain);
            if (found.find()) {
                Coordinates read = Coordinates.of(found.group(1), found.group(2))
                        .atBest(Math.max(statedMeters, form.accuracyMeters()));
                return Optional.of(form.longitudeFirst() ? read.swap() : read);
            }
        }
        return Coordinates.findIn(plain).map(read -> read.atBest(VIEW_ACCURACY_METERS));
    }
}
