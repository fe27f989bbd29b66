package org.hizir.planning.region;

import static org.hizir.base.table.Column.ID;
import static org.hizir.base.table.Column.LAT;
import static org.hizir.base.table.Column.LON;
import static org.hizir.base.table.Column.NAME;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.base.table.Table;
import org.hizir.planning.triage.Triage;

/** Reads a region's tables and holds them against each other. It reports all faults together. */
public final class RegionReader {
    private static final Column POPULATION = Column.required("population", "Nüfus");
    private static final Column BEDS = Column.required("beds", "Yatak");
    private static final Column CAPACITY = Column.required("capacity", "Kapasite");
    private static final Column COST = Column.required("cost", "Maliyet");
    private static final Column PROBABILITY = Column.required("probability", "Olasılık");
    private static final Column ROAD_DAMAGE = Column.required("road_damage_percent", "Yol hasarı");
    private static final Column HOSPITAL_DAMAGE = Column.required("hospital_damage_percent", "Hastane hasarı");
    private static final List<Column> PERCENTS = Triage.LIVING.stream()
            .map(triage -> Column.optional(triage.name().toLowerCase(Locale.ROOT) + "_percent", triage + " yüzdesi"))
            .toList();
    private static final Column T1 = Column.required("t1");
    private static final Column T2 = Column.required("t2");
    private static final Column T3 = Column.required("t3");
    private static final Column SCENARIO = Column.required("scenario", "Senaryo");
    private static final Column AREA = Column.required("area", "Mahalle");
    private static final Column FROM = Column.required("from", "Nereden");
    private static final Column TO = Column.required("to", "Nereye");
    private static final Column KM = Column.required("km");
    private static final Column PERIOD = Column.required("period", "Periyot");
    private static final Column RPM = Column.required("rpm");
    private static final Column COUNT = Column.required("count", "Sayı");

    private static final int MOST_PEOPLE = 100_000_000;
    private static final int MOST_KM = 100_000;
    /** Thirds written to four places still count as a whole. */
    private static final double PROBABILITY_TOLERANCE = 5e-4;

    private final RegionFiles files;
    private final TableFaults faults = new TableFaults();
    private final Set<List<Object>> keys = new HashSet<>();
    /** If a whole table is lost, each mention of its ids would be a fault of its own. */
    private boolean idsAreKnown = true;

    private RegionReader(RegionFiles files) {
        this.files = files;
    }

    public static Region read(RegionFiles files) {
        return new RegionReader(files).read();
    }

    private Region read() {
        List<Place.Area> areas = readPlaces(
                "areas",
                List.of(POPULATION),
                (row, at) -> new Place.Area(at.id(), at.name(), at.lat(), at.lon(), count(row, POPULATION)));
        if (areas.isEmpty() && faults.count() == 0) {
            throw new BadInputException(
                    "The region has no areas. It needs areas.csv, or a sheet named areas. 'hizir plan example' writes one to start from");
        }
        List<Place.Hospital> hospitals = readPlaces(
                "hospitals",
                List.of(BEDS, CAPACITY),
                (row, at) -> new Place.Hospital(
                        at.id(), at.name(), at.lat(), at.lon(), count(row, BEDS), count(row, CAPACITY)));
        List<Place.Site> sites = readPlaces(
                "sites",
                List.of(CAPACITY, COST),
                (row, at) -> new Place.Site(
                        at.id(),
                        at.name(),
                        at.lat(),
                        at.lon(),
                        count(row, CAPACITY),
                        amount(row, COST, () -> row.getMoney(COST), 1e12).doubleValue()));
        List<Place.Station> stations = readPlaces("stations", List.of(), (row, at) -> at);
        List<Row> counted = listRows("casualties", List.of(SCENARIO, AREA, T1, T2, T3));
        List<Scenario> scenarios = readScenarios(counted.isEmpty() && idsAreKnown);
        areas.forEach(area -> keys.add(List.of("area", area.id())));
        Region region = new Region(
                areas,
                hospitals,
                sites,
                stations,
                scenarios,
                counted.stream().map(this::readCounted).toList(),
                listRows("distances", List.of(FROM, TO, KM)).stream()
                        .map(this::readDistance)
                        .toList(),
                listRows("arrivals", List.of(SCENARIO, PERIOD, AREA, RPM, COUNT)).stream()
                        .map(this::readArrival)
                        .toList());
        if (!counted.isEmpty()) {
            requireAllCounted(region);
        }
        faults.throwIfAny();
        return region;
    }

    private List<Row> listRows(String table, List<Column> columns) {
        int before = faults.count();
        List<Row> rows = faults.read(
                () -> files.find(table).map(source -> source.read(columns)).orElse(List.of()), List.of());
        idsAreKnown &= faults.count() == before;
        return rows;
    }

    private <T> List<T> readPlaces(String table, List<Column> more, BiFunction<Row, Place.Station, T> rest) {
        return listRows(
                        table,
                        Stream.concat(Stream.of(ID, NAME, LAT, LON), more.stream())
                                .toList())
                .stream()
                .map(row -> {
                    Point point = faults.read(() -> row.getPoint(LAT, LON), new Point(0, 0));
                    return rest.apply(
                            row,
                            new Place.Station(
                                    newId(row, "place"),
                                    faults.read(() -> row.getText(NAME), ""),
                                    point.lat(),
                                    point.lon()));
                })
                .toList();
    }

    private List<Scenario> readScenarios(boolean needsPercents) {
        List<Row> rows = listRows(
                "scenarios",
                Stream.concat(Stream.of(ID, PROBABILITY, ROAD_DAMAGE, HOSPITAL_DAMAGE), PERCENTS.stream())
                        .toList());
        int before = faults.count();
        List<BigDecimal> probabilities = rows.stream()
                .map(row -> amount(
                        row,
                        PROBABILITY,
                        () -> row.getExact(PROBABILITY)
                                .movePointLeft(row.getText(PROBABILITY).contains("%") ? 2 : 0),
                        1))
                .toList();
        BigDecimal sum = probabilities.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!rows.isEmpty() && faults.count() == before && Math.abs(sum.doubleValue() - 1) > PROBABILITY_TOLERANCE) {
            faults.add(rows.get(rows.size() - 1)
                    .problem(
                            PROBABILITY,
                            "the probabilities down to here sum to " + Table.show(sum) + ", and must sum to 1"));
        }
        return IntStream.range(0, rows.size())
                .mapToObj(n -> {
                    Row row = rows.get(n);
                    return new Scenario(
                            newId(row, "scenario"),
                            probabilities.get(n),
                            needsPercents
                                    ? PERCENTS.stream()
                                            .map(column -> amount(row, column, () -> row.getExact(column), 100))
                                            .toList()
                                    : List.of(),
                            readDamage(row, ROAD_DAMAGE, 10_000),
                            readDamage(row, HOSPITAL_DAMAGE, 100));
                })
                .toList();
    }

    private Scenario.Damage readDamage(Row row, Column column, int most) {
        List<BigDecimal> ends = Stream.of(
                        faults.read(() -> row.getText(column), "0").split("\\.\\.|…", 2))
                .map(end -> amount(row, column, () -> row.readExact(column, end), most))
                .toList();
        return new Scenario.Damage(Collections.min(ends), Collections.max(ends));
    }

    private Region.Counted readCounted(Row row) {
        var counted = new Region.Counted(
                knownId(row, SCENARIO, "scenario"),
                knownId(row, AREA, "area"),
                count(row, T1),
                count(row, T2),
                count(row, T3));
        requireNew(row, AREA, List.of("counted", counted.scenario(), counted.area()));
        return counted;
    }

    private Region.Distance readDistance(Row row) {
        var distance = new Region.Distance(
                knownId(row, FROM, "place"),
                knownId(row, TO, "place"),
                amount(row, KM, () -> row.getExact(KM), MOST_KM).doubleValue());
        requireNew(row, TO, List.of("distance", distance.from(), distance.to()));
        return distance;
    }

    private Region.Arrival readArrival(Row row) {
        var arrival = new Region.Arrival(
                knownId(row, SCENARIO, "scenario"),
                count(row, PERIOD, 1, 1000),
                knownId(row, AREA, "area"),
                count(row, RPM, 1, Triage.HIGHEST_RPM),
                count(row, COUNT));
        requireNew(row, RPM, List.of("arrival", arrival.scenario(), arrival.period(), arrival.area(), arrival.rpm()));
        return arrival;
    }

    private void requireAllCounted(Region region) {
        for (Scenario scenario : region.scenarios()) {
            region.areas().stream()
                    .filter(area -> !keys.contains(List.of("counted", scenario.id(), area.id())))
                    .findFirst()
                    .ifPresent(area -> faults.add(new BadInputException(
                            "casualties has no row for the scenario " + scenario.id() + " and the area " + area.id()
                                    + ". It needs one for each pair, with zeros if nobody is hurt")));
        }
    }

    private String newId(Row row, String kind) {
        String id = faults.read(() -> row.getIdentifier(ID), "");
        if (!id.isEmpty() && !keys.add(List.of(kind, id))) {
            faults.add(row.problem(ID, "'" + id + "' is already the id of another " + kind));
        }
        return id;
    }

    private String knownId(Row row, Column column, String kind) {
        String id = faults.read(() -> row.getIdentifier(column), "");
        if (!id.isEmpty() && idsAreKnown && !keys.contains(List.of(kind, id))) {
            faults.add(row.problem(column, "'" + id + "' is not the id of any " + kind));
        }
        return id;
    }

    private void requireNew(Row row, Column column, List<Object> key) {
        if (!keys.add(key)) {
            faults.add(row.problem(column, "an earlier row is about the same. Keep one of them"));
        }
    }

    private int count(Row row, Column column) {
        return count(row, column, 0, MOST_PEOPLE);
    }

    private int count(Row row, Column column, int least, int most) {
        return faults.read(
                () -> row.findCount(column)
                        .filter(count -> count >= least && count <= most)
                        .orElseThrow(() -> row.problem(
                                column, "'" + row.getText(column) + "' is not from " + least + " to " + most)),
                least);
    }

    private BigDecimal amount(Row row, Column column, Supplier<BigDecimal> reading, double most) {
        BigDecimal amount = faults.read(reading, BigDecimal.ZERO);
        if (amount.signum() < 0 || amount.doubleValue() > most) {
            faults.add(row.problem(column, "'" + row.getText(column) + "' is not from 0 to " + Table.show(most)));
        }
        return amount;
    }
}
