package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.Point;
import org.hizir.base.Turkish;
import org.hizir.maps.features.Shapes;

/** Two angles as someone wrote them, which need not be a point on the earth. */
record Coordinates(double lat, double lon, double accuracyMeters) {
    /** A telephone's fix is no better, however many digits it has. */
    private static final double BEST_ACCURACY_METERS = 10;
    /** Among other words, fewer decimals are more likely doors' numbers, or a time. */
    private static final double WORST_EMBEDDED_ACCURACY_METERS = 60;

    private static final String SIXTIETHS = "[0-5]?\\d";
    private static final String FRACTION = "[.,]\\d{1,20}";
    private static final String MARK = "(?:\\s*[%s]+\\s*|\\s+)";
    private static final List<Pattern> PAIRS = List.of(
            pair("\\d{1,3}" + MARK.formatted("°:") + SIXTIETHS + MARK.formatted("':") + SIXTIETHS + "(?:" + FRACTION
                    + ")?(?:\\s*[\"']+)?"),
            pair("\\d{1,3}" + MARK.formatted("°") + SIXTIETHS + "(?:" + FRACTION + ")?(?:\\s*')?"),
            pair("\\d{1,3}" + FRACTION + "(?:\\s*°)?"));
    private static final Pattern PART = Pattern.compile("\\d+(?:[.,](\\d+))?");
    private static final Pattern HEMISPHERE = Pattern.compile("[nsewkgdb]");
    private static final Pattern NORTH_WORD = Pattern.compile("\\b(?:enlem|latitude|lat|kuzey)\\b");
    private static final Pattern EAST_WORD = Pattern.compile("\\b(?:boylam|longitude|long|lon|lng|dogu)\\b");

    private static Pattern pair(String angle) {
        String letter = "(?:(?<!\\p{L})[nsewkgdb](?!\\p{L}))";
        String one = "(?<![\\d.])(-?" + angle + ")(?!\\d)";
        String before = "(?:" + letter + "[\\s:=]*)?";
        String after = "(?:\\s*" + letter + ")?";
        return Pattern.compile(before + one + after + "[\\s,;/]*" + before + one + after);
    }

    /** Reads decimal degrees, or degrees with minutes and seconds, with or without N and E, or K and D. */
    static Optional<Coordinates> findIn(String text) {
        String plain = normalise(text);
        for (Pattern form : PAIRS) {
            Matcher pair = form.matcher(plain);
            if (pair.find()) {
                List<String> letters = HEMISPHERE
                        .matcher(pair.group())
                        .results()
                        .map(found -> found.group())
                        .toList();
                Coordinates read = read(pair.group(1), pair.group(2), letters);
                boolean whole = pair.group().length() == plain.length();
                boolean decimal = form.equals(PAIRS.get(PAIRS.size() - 1));
                boolean lettered = letters.size() == 2 && isEastOrWest(letters.get(0)) != isEastOrWest(letters.get(1));
                if (pair.group().contains("°")
                        || (whole && (decimal || lettered))
                        || ((decimal || lettered) && read.accuracyMeters <= WORST_EMBEDDED_ACCURACY_METERS)) {
                    return Optional.of(read);
                }
            }
        }
        return Optional.empty();
    }

    static Coordinates of(String lat, String lon) {
        return read(lat, lon, List.of());
    }

    private static String normalise(String text) {
        String folded = Turkish.fold(text.replaceAll("[º˚]", "°").replaceAll("[´’‘`]", "'"))
                .replaceAll("[″”“]", "\"")
                .replace('′', '\'')
                .replace('−', '-')
                .replaceAll("[\\s()\\[\\]]+", " ")
                .strip();
        return EAST_WORD.matcher(NORTH_WORD.matcher(folded).replaceAll("n")).replaceAll("e");
    }

    private static Coordinates read(String first, String second, List<String> letters) {
        Angle one = Angle.parse(first);
        Angle other = Angle.parse(second);
        boolean lettered = letters.size() == 2;
        double a = lettered && isNegative(letters.get(0)) ? -Math.abs(one.degrees()) : one.degrees();
        double b = lettered && isNegative(letters.get(1)) ? -Math.abs(other.degrees()) : other.degrees();
        double meters = Math.max(one.stepDegrees(), other.stepDegrees()) * Shapes.METERS_PER_DEGREE / 2;
        Coordinates read = new Coordinates(a, b, Math.max(BEST_ACCURACY_METERS, meters));
        return lettered && isEastOrWest(letters.get(0)) && !isEastOrWest(letters.get(1)) ? read.swap() : read;
    }

    private static boolean isEastOrWest(String letter) {
        return "ewdb".contains(letter);
    }

    private static boolean isNegative(String letter) {
        return "swgb".contains(letter);
    }

    /** @param stepDegrees what one in its last digit is */
    private record Angle(double degrees, double stepDegrees) {
        static Angle parse(String text) {
            double degrees = 0;
            double step = 1;
            double unit = 1;
            for (Matcher part = PART.matcher(text); part.find(); unit /= 60) {
                degrees += unit * Double.parseDouble(part.group().replace(',', '.'));
                step = unit
                        / Math.pow(10, part.group(1) == null ? 0 : part.group(1).length());
            }
            return new Angle(text.startsWith("-") ? -degrees : degrees, step);
        }
    }

    Coordinates swap() {
        return new Coordinates(lon, lat, accuracyMeters);
    }

    Coordinates atBest(double meters) {
        return new Coordinates(lat, lon, Math.max(accuracyMeters, meters));
    }

    private Optional<Point> findPoint() {
        return Point.isLatitude(lat) && Point.isLongitude(lon) ? Optional.of(new Point(lat, lon)) : Optional.empty();
    }

    /** The point as written. Before it comes the point with its axes swapped, if only that is on the map. */
    List<Place> listPlaces(ReverseGeocoder geocoder) {
        Optional<Point> written = findPoint();
        if (written.filter(geocoder::isOnMap).isPresent()) {
            return List.of(toPlace(written.get(), "", false, geocoder));
        }
        List<Place> places = new ArrayList<>();
        swap().findPoint()
                .filter(geocoder::isOnMap)
                .ifPresent(point -> places.add(toPlace(point, " (enlem ve boylam yer değiştirdi)", true, geocoder)));
        written.ifPresent(point -> places.add(toPlace(point, " (harita dışında)", false, geocoder)));
        return places;
    }

    private Place toPlace(Point point, String remark, boolean swapped, ReverseGeocoder geocoder) {
        String name = String.format(Locale.ROOT, "%.5f, %.5f%s", point.lat(), point.lon(), remark);
        Optional<Place> address = geocoder.find(point);
        return new Place(
                address.map(near -> name + ": " + near.label()).orElse(name),
                name,
                point,
                Place.Kind.coordinates,
                (int) Math.round(accuracyMeters),
                swapped,
                address.map(Place::neighbourhood).orElse(null),
                address.map(Place::district).orElse(null),
                address.map(Place::street).orElse(null));
    }
}
