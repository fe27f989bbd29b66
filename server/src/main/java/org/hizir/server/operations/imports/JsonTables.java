package org.hizir.server.operations.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import org.hizir.base.table.CsvWriter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Lists such as ICD-10 are often published as a JSON array of objects. That is a table too. */
final class JsonTables {
    private static final Pattern START = Pattern.compile("\\uFEFF?\\s*\\[\\s*\\{");
    private static final int START_BYTES = 100;

    private JsonTables() {}

    /** A file that is not JSON is returned as it is. */
    static byte[] toCsv(String source, byte[] file) {
        if (!START.matcher(new String(file, 0, Math.min(file.length, START_BYTES), UTF_8))
                .lookingAt()) {
            return file;
        }
        JsonNode records;
        try {
            records = JsonMapper.shared().readTree(file);
        } catch (JacksonException e) {
            throw new BadInputException(source + " starts as JSON but is not whole: " + e.getOriginalMessage(), e);
        }
        List<String> keys = records.valueStream()
                .flatMap(record -> record.propertyNames().stream())
                .distinct()
                .toList();
        StringBuilder csv = new StringBuilder();
        CsvWriter.writeRow(csv, keys);
        for (JsonNode record : records) {
            CsvWriter.writeRow(
                    csv,
                    keys.stream()
                            .map(record::path)
                            .map(cell -> cell.isContainer() ? cell.toString() : cell.asString(""))
                            .toList());
        }
        return csv.toString().getBytes(UTF_8);
    }
}
