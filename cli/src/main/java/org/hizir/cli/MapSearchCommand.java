package org.hizir.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.table.Column;
import org.hizir.base.table.TableReader;
import org.hizir.maps.CityMap;
import org.hizir.maps.search.Place;
import org.hizir.maps.search.Places;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "search", description = "Finds streets, doors, corners, landmarks and coordinates, best first.")
final class MapSearchCommand implements Runnable {
    private static final Column QUERY = Column.required("query", "Adres", "Sorgu");
    private static final List<String> HEADER = List.of("row", "rank", "label", "lat", "lon", "kind", "accuracy_m");

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "QUERY", description = "What to find, such as: mühürdar caddesi kadıköy")
    @Nullable
    List<String> words;

    @Option(names = "--batch", paramLabel = "FILE", description = "A table with a query column, in place of QUERY.")
    @Nullable
    Path batch;

    @Option(names = "--limit", paramLabel = "N", description = "The most places to list for a query.")
    int limit = 5;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        if (limit < 1) {
            throw new BadInputException("--limit must be 1 or more, not " + limit);
        }
        List<String> queries = listQueries();
        List<List<Object>> rows = new ArrayList<>();
        try (CityMap map = MapCommand.open(data)) {
            Places places = data.readRecords(records -> records.addOwnNames(map.places()))
                    .orElse(map.places());
            for (int row = 1; row <= queries.size(); row++) {
                int rank = 0;
                for (Place place : places.search(queries.get(row - 1), limit)) {
                    double lat = MapCommand.degrees(place.point().lat());
                    double lon = MapCommand.degrees(place.point().lon());
                    rows.add(List.of(
                            row, ++rank, place.label(), lat, lon, place.kind().name(), place.accuracyMeters()));
                }
            }
        }
        if (batch == null && rows.isEmpty()) {
            throw new NoAnswerException(
                    "Nothing on the map is called '" + queries.get(0) + "'. Try fewer words, or a street nearby");
        }
        output.print(spec.commandLine().getOut(), HEADER, rows);
    }

    private List<String> listQueries() {
        String typed = words == null ? "" : String.join(" ", words);
        if (typed.isBlank() == (batch == null)) {
            throw new BadInputException("Give either a QUERY or --batch FILE");
        }
        return batch == null
                ? List.of(typed)
                : TableReader.read(batch, List.of(QUERY)).stream()
                        .map(row -> row.findText(QUERY).orElse(""))
                        .toList();
    }
}
