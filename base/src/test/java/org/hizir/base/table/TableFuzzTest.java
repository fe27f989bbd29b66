package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.junit.jupiter.api.Test;

class TableFuzzTest {
    private static final List<Column> COLUMNS = List.of(Column.ID, Column.LAT, Column.LON, Column.NAME);
    private static final List<Table> SAMPLE = List.of(
            Table.of("t", "id,lat,lon,name", List.of(1, 2, 3), n -> List.of(n, 41.5, "29,1", "\"Işık\"\n2026-03-01")));

    @Property(tries = 1500, seed = "1")
    void damageGivesRowsOrARefusalAndNothingElse(@ForAll long seed, @ForAll boolean workbook) {
        Random random = new Random(seed);
        byte[] file = workbook ? write(SAMPLE) : SAMPLE.get(0).toCsv();
        for (int n = random.nextInt(6); n >= 0; n--) {
            file[random.nextInt(file.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : file[random.nextInt(file.length)];
        }
        try {
            for (Row row : TableReader.read(
                    "f",
                    Arrays.copyOf(file, file.length - random.nextInt(2) * random.nextInt(file.length)),
                    COLUMNS,
                    Bounds.TURKEY)) {
                assertThat(row.getPoint(Column.LAT, Column.LON).lat()).isBetween(-90.0, 90.0);
                assertThat(row.getMoney(Column.ID)).isNotNull();
                assertThat(row.getDate(Column.NAME)).isNotNull();
            }
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("f");
        }
    }

    @Test
    void aSmallFileCannotFillTheMemory() {
        assertThatThrownBy(() -> TableReader.read(
                        "f", ("id,lat,lon,name" + "\n".repeat(3_000_000)).getBytes(UTF_8), COLUMNS, Bounds.TURKEY))
                .hasMessageContaining("more than 2,000,000 cells");
        byte[] bomb = write(List.of(Table.of("t", "id", Collections.nCopies(2500, "x".repeat(30_000)), List::of)));
        assertThatThrownBy(() -> TableReader.read("f", bomb, COLUMNS, Bounds.TURKEY))
                .hasMessageContaining("unpacks to more than 64 MB");
    }

    private static byte[] write(List<Table> tables) {
        var out = new ByteArrayOutputStream();
        XlsxWriter.write(out, tables);
        return out.toByteArray();
    }
}
