package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** A coordinate system of the EPSG register, as it is used in Turkey. For one thread at a time. */
final class CoordinateSystem {
    private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG:)?\\s*(\\d{4,6})");

    /** What proj4j gives ED50: a mean for western Europe. */
    private static final String EUROPEAN_SHIFT = "+towgs84=-87,-98,-121,0,0,0,0";
    /** EPSG transformation 1784. */
    private static final String TURKISH_SHIFT = "+towgs84=-84.1,-101.8,-129.7,0,0,0.468,1.05";

    /** A zone reaches 1.5° or 3° from its meridian, but a province on its edge is often drawn in it whole. */
    private static final double ZONE_REACH_DEGREES = 4.5;

    /** One of the systems that Turkish drawings come in. */
    record Usual(int code, String name) {}

    static final List<Usual> USUAL = listUsual();

    private final int code;
    private final Projection projection;
    private final boolean zoned;
    private final CoordinateTransform toWgs84;

    private CoordinateSystem(int code) {
        this.code = code;
        CRSFactory factory = new CRSFactory();
        String parameters = factory.createFromName("EPSG:" + code).getParameterString();
        CoordinateReferenceSystem system =
                factory.createFromParameters("EPSG:" + code, parameters.replace(EUROPEAN_SHIFT, TURKISH_SHIFT));
        projection = system.getProjection();
        zoned = parameters.contains("+proj=tmerc") || parameters.contains("+proj=utm");
        toWgs84 = new CoordinateTransformFactory()
                .createTransform(system, factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
    }

    static CoordinateSystem get(String name) {
        Matcher code = CODE.matcher(name.strip());
        String refusal = "'" + name + "' is not a coordinate system that Hızır knows. Give its EPSG code, such as"
                + " EPSG:2320 for ED50 / TM30, or leave out --crs to see which fit the drawing.";
        if (!code.matches()) {
            throw new BadInputException(refusal);
        }
        try {
            return new CoordinateSystem(Integer.parseInt(code.group(1)));
        } catch (Proj4jException | IllegalStateException unknown) {
            throw new BadInputException(refusal, unknown);
        }
    }

    private static List<Usual> listUsual() {
        List<Usual> usual = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            usual.add(new Usual(2319 + i, "ED50 / TM" + (27 + 3 * i)));
            usual.add(new Usual(5253 + i, "TUREF / TM" + (27 + 3 * i)));
            usual.add(new Usual(2206 + i, "ED50 / Gauss-Krüger zone " + (9 + i)));
            usual.add(new Usual(5269 + i, "TUREF / Gauss-Krüger zone " + (9 + i)));
        }
        for (int zone = 35; zone <= 38; zone++) {
            usual.add(new Usual(23000 + zone, "ED50 / UTM zone " + zone));
            usual.add(new Usual(32600 + zone, "WGS 84 / UTM zone " + zone));
        }
        usual.add(new Usual(4326, "WGS 84 degrees"));
        usual.add(new Usual(3857, "Web Mercator"));
        return List.copyOf(usual);
    }

    /** Where these numbers lie, if that is in or beside Turkey and within the system's zone. */
    Optional<Point> findPoint(double east, double north) {
        if (!(Math.abs(east) < 1e8 && Math.abs(north) < 1e8)) {
            return Optional.empty();
        }
        ProjCoordinate degrees = new ProjCoordinate();
        try {
            toWgs84.transform(new ProjCoordinate(east, north), degrees);
        } catch (Proj4jException | IllegalStateException offTheEarth) {
            return Optional.empty();
        }
        // Far from its meridian, the series by which a zone is computed can give any answer.
        boolean inZone = !zoned
                || (Math.abs(east * projection.getFromMetres() - projection.getFalseEasting()) < 500_000
                        && Math.abs(degrees.x - projection.getProjectionLongitudeDegrees()) < ZONE_REACH_DEGREES);
        return inZone && Turkey.isNear(degrees.y, degrees.x)
                ? Optional.of(new Point(degrees.y, degrees.x))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return USUAL.stream()
                .filter(usual -> usual.code == code)
                .map(usual -> "EPSG:" + code + " (" + usual.name + ")")
                .findFirst()
                .orElse("EPSG:" + code);
    }
}
