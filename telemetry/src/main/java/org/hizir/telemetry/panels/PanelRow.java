package org.hizir.telemetry.panels;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;

/** A row of a table of panels, under our headings or those of tables 4 and 5 in Varlı and Bingöl (2024). */
public record PanelRow(PanelSpot spot, List<String> routes) {
    public static final double USUAL_RADIUS_KM = 1.5;
    public static final double USUAL_DISPLAY_SECONDS = 130;

    public static final Column ID = Column.required("id", "Kod", "Kodu", "Adı", "Ad", "name");
    public static final Column ROUTES = Column.optional("routes", "Rota", "Rotalar", "Geçerli Olduğu Rota", "Koridor");
    public static final Column RADIUS = Column.optional("radius_km", "Ölçüm Mesafesi", "Ölçüm Mesafesi [km]");
    public static final Column DISPLAY =
            Column.optional("display_s", "Yayın Süresi", "Yayın Süresi [sn]", "Gösterim Süresi");
    public static final Column BEARING = Column.optional("bearing", "Yön", "Trafik yönü");
    public static final List<Column> COLUMNS = List.of(ID, Column.LAT, Column.LON, ROUTES, RADIUS, DISPLAY, BEARING);

    public static PanelRow read(Row row) {
        var spot = new PanelSpot(
                row.getIdentifier(ID),
                row.getPoint(Column.LAT, Column.LON),
                findNumber(row, BEARING, 0, 360).orElse(null),
                findNumber(row, RADIUS, 0.001, 50).orElse(USUAL_RADIUS_KM),
                findNumber(row, DISPLAY, 1, 3600).orElse(USUAL_DISPLAY_SECONDS));
        return new PanelRow(
                spot,
                row.findText(ROUTES).stream()
                        .flatMap(Pattern.compile("[\\s,;]+")::splitAsStream)
                        .filter(route -> !route.isEmpty())
                        .distinct()
                        .toList());
    }

    private static Optional<Double> findNumber(Row row, Column column, double least, int most) {
        return row.findText(column).map(text -> {
            double number = row.getDecimal(column);
            if (number < least || number > most) {
                throw row.problem(
                        column,
                        "'" + text + "' must be " + (least > 0 && least < 1 ? "above 0 and up" : "from " + (int) least)
                                + " to " + most);
            }
            return number;
        });
    }
}
