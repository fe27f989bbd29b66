package org.hizir.planning.region;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.hizir.base.Turkish;
import org.hizir.base.table.Table;
import org.hizir.base.table.TableReader;
import org.hizir.base.table.TableSource;

/** A region's tables by name, from files or from the sheets of a workbook. */
public final class RegionFiles {
    private static final String EXTENSION = "(?i)\\.(csv|tsv|txt|xlsx?)$";
    private static final Map<String, String> TURKISH_NAMES = Map.of(
            "mahalleler",
            "areas",
            "hastaneler",
            "hospitals",
            "sahalar",
            "sites",
            "istasyonlar",
            "stations",
            "senaryolar",
            "scenarios",
            "yaralilar",
            "casualties",
            "mesafeler",
            "distances",
            "gelisler",
            "arrivals");

    private final Map<String, TableSource> tables = new TreeMap<>();

    /** A folder of tables, or one workbook. */
    public static RegionFiles open(Path path) {
        if (!Files.isDirectory(path)) {
            return new RegionFiles().add(path.toString(), TableReader.readBytes(path));
        }
        RegionFiles files = new RegionFiles();
        try (Stream<Path> listed = Files.list(path)) {
            // Spreadsheets and file managers leave hidden files and locks about.
            listed.filter(file -> String.valueOf(file.getFileName()).matches("[^.~].*" + EXTENSION))
                    .sorted()
                    .forEach(file -> files.add(file.toString(), TableReader.readBytes(file)));
        } catch (IOException e) {
            throw new BadInputException(path + " cannot be read. Check that the folder is yours to open", e);
        }
        return files;
    }

    public static RegionFiles of(List<Table> tables) {
        RegionFiles files = new RegionFiles();
        tables.forEach(table -> files.add(table.name(), table.toCsv()));
        return files;
    }

    /** A workbook with a sheet of areas is a whole region. Any other file is the table that its name says. */
    public RegionFiles add(String source, byte[] bytes) {
        Map<String, TableSource> sheets = TableReader.listSheets(source, bytes, Bounds.TURKEY);
        if (sheets.keySet().stream().anyMatch(name -> keyOf(name).equals("areas"))) {
            sheets.forEach((name, sheet) -> put(source + ", sheet " + name, name, sheet));
        } else {
            put(source, source, columns -> TableReader.read(source, bytes, columns, Bounds.TURKEY));
        }
        return this;
    }

    private void put(String source, String name, TableSource table) {
        tables.merge(keyOf(name), table, (first, second) -> columns -> {
            throw new BadInputException(source + " is a second table of " + keyOf(name) + ". Keep one of them");
        });
    }

    /** Takes the scenarios from another table of the region, or else from the file of that name. */
    public RegionFiles useScenarios(String name, boolean mayBeFile) {
        if (mayBeFile && Files.isRegularFile(Path.of(name))) {
            tables.put("scenarios", columns -> TableReader.read(Path.of(name), columns));
        } else {
            tables.put(
                    "scenarios",
                    find(keyOf(name))
                            .orElseThrow(() -> new BadInputException("There are no scenarios in " + name
                                    + ". The region's tables are " + String.join(", ", tables.keySet()))));
        }
        return this;
    }

    public RegionFiles without(String table) {
        tables.remove(table);
        return this;
    }

    Optional<TableSource> find(String table) {
        return Optional.ofNullable(tables.get(table));
    }

    private static String keyOf(String name) {
        String bare = Turkish.fold(name.replaceFirst(".*[/\\\\]", "").replaceFirst(EXTENSION, ""))
                .strip();
        return TURKISH_NAMES.getOrDefault(bare, bare);
    }
}
