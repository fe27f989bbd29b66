package org.hizir.planning.region;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.table.Table;
import org.hizir.planning.region.Place.Area;
import org.hizir.planning.region.Place.Hospital;
import org.hizir.planning.region.Place.Site;
import org.hizir.planning.region.Place.Station;

/** A region whose tables have been checked. */
public record Region(
        List<Area> areas,
        List<Hospital> hospitals,
        List<Site> sites,
        List<Station> stations,
        List<Scenario> scenarios,
        List<Counted> casualties,
        List<Distance> distances,
        List<Arrival> arrivals) {

    public record Counted(String scenario, String area, int t1, int t2, int t3) {}

    public record Distance(String from, String to, double km) {}

    public record Arrival(String scenario, int period, String area, int rpm, int count) {}

    public List<Place> listPlaces() {
        return Stream.of(areas, hospitals, sites, stations)
                .<Place>flatMap(List::stream)
                .toList();
    }

    /** The region's tables, in the form that {@link RegionReader} reads. */
    public List<Table> toTables() {
        String place = "id,name,lat,lon";
        return List.of(
                Table.of("areas", place + ",population", areas, area -> cells(area, area.population())),
                Table.of(
                        "hospitals",
                        place + ",beds,capacity",
                        hospitals,
                        each -> cells(each, each.beds(), each.capacity())),
                Table.of("sites", place + ",capacity,cost", sites, site -> cells(site, site.capacity(), site.cost())),
                Table.of("stations", place, stations, station -> cells(station)),
                Table.of(
                        "scenarios",
                        "id,probability,t1_percent,t2_percent,t3_percent,road_damage_percent,hospital_damage_percent",
                        scenarios,
                        Region::describe),
                Table.of(
                        "casualties",
                        "scenario,area,t1,t2,t3",
                        casualties,
                        row -> List.of(row.scenario, row.area, row.t1, row.t2, row.t3)),
                Table.of("distances", "from,to,km", distances, row -> List.of(row.from, row.to, row.km)),
                Table.of(
                        "arrivals",
                        "scenario,period,area,rpm,count",
                        arrivals,
                        row -> List.of(row.scenario, row.period, row.area, row.rpm, row.count)));
    }

    private static List<Object> cells(Place place, Object... more) {
        return Stream.concat(Stream.of(place.id(), place.name(), place.lat(), place.lon()), Stream.of(more))
                .toList();
    }

    private static List<Object> describe(Scenario scenario) {
        List<Object> cells = new ArrayList<>(List.of(scenario.id(), scenario.probability()));
        cells.addAll(scenario.percents().isEmpty() ? List.of("", "", "") : scenario.percents());
        cells.addAll(
                List.of(scenario.roadDamage().show(), scenario.hospitalDamage().show()));
        return cells;
    }
}
