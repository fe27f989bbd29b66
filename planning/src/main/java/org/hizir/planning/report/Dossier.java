package org.hizir.planning.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hizir.base.table.Table;
import org.hizir.base.table.XlsxWriter;
import org.hizir.planning.region.Region;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;

/** A run with all that it was given. {@code plan} is the number, from 1, of the front's plan that maps show. */
public record Dossier(String regionName, Region region, Parameters parameters, Results results, int plan) {

    /** The inputs follow the results, under their own names, so the workbook is itself a region. */
    public void writeWorkbook(OutputStream out) {
        List<Table> tables = new ArrayList<>();
        listTables().forEach(table -> tables.add(new Table("result " + table.name(), table.columns(), table.rows())));
        tables.addAll(region.toTables());
        XlsxWriter.write(
                out, tables.stream().filter(table -> !table.rows().isEmpty()).toList());
    }

    public Map<String, Object> toGeoJson() {
        return new MapFeatures(region, results, plan).toGeoJson();
    }

    public String toHtml() {
        List<String> drawings = new ArrayList<>();
        if (results.simulate() != null) {
            results.simulate().analyses().forEach(analysis -> drawings.add(SvgDrawings.drawEffects(analysis)));
        } else {
            drawings.add(SvgDrawings.drawMap(new MapFeatures(region, results, plan)));
        }
        if (results.ambulances() != null) {
            drawings.add(SvgDrawings.drawFront(results.ambulances()));
        }
        List<Table> tables = new ArrayList<>(listTables());
        tables.add(Table.of(
                "places",
                "id,kind,name",
                region.listPlaces(),
                place -> List.of(place.id(), place.kind(), place.name())));
        return HtmlPage.write("Hızır: plan " + parameters.model() + ", " + regionName, drawings, tables);
    }

    private List<Table> listTables() {
        List<Table> tables = new ArrayList<>(results.pick().toTables());
        tables.add(Table.of(
                "parameters",
                "option,value",
                Parameter.listFor(parameters.model()),
                parameter ->
                        List.of(parameter.option(), parameters.find(parameter).orElse(""))));
        return tables;
    }
}
