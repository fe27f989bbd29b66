package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.hizir.base.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableReaderTest {
    private static final List<Column> COLUMNS = List.of(Column.ID, Column.NAME, Column.LAT, Column.LON);
    private static final String CLEAN = "id,name,lat,lon\n007,\"Iğdır, Şehir\",39.92,44.04\n";

    private static List<String> read(byte[] file) {
        return TableReader.read("f.csv", file, COLUMNS, Bounds.TURKEY).stream()
                .map(row -> row.getIdentifier(Column.ID) + "|" + row.getText(Column.NAME) + "|"
                        + row.getPoint(Column.LAT, Column.LON))
                .toList();
    }

    static Stream<byte[]> savedForms() {
        Charset turkish = Charset.forName("windows-1254");
        return Stream.of(
                CLEAN.getBytes(UTF_8),
                CLEAN.getBytes(Charset.forName("IBM857")),
                (CLEAN + ",GENEL TOPLAM,1,\n").getBytes(UTF_8),
                CLEAN.getBytes(Charset.forName("x-MacTurkish")),
                CLEAN.getBytes(Charset.forName("UTF-16BE")),
                new String(CLEAN.getBytes(UTF_8), Charset.forName("windows-1252")).getBytes(UTF_8),
                CLEAN.replace("007", "\"=\"\"007\"\"\"").getBytes(UTF_8),
                ("sep=,\n" + CLEAN + "id,name,lat,lon\n").getBytes(UTF_8),
                ("_id," + CLEAN.replace("\n0", "\n1,0")).getBytes(UTF_8),
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-16LE")),
                new String(CLEAN.getBytes(turkish), Charset.forName("ISO-8859-1")).getBytes(UTF_8),
                "Liste;;;\r\n\r\nKOD;ADI;Not;Enlem;Boylam\r\n007; Iğdır, Şehir ;x;39,92;44,04\r\n;;;;\r\n"
                        .getBytes(turkish),
                "_id\tAd\tlat\tlon\r007\tIğdır, Şehir\t39.92\t44.04".getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aFileAsPeopleSaveItReadsLikeTheCleanOne(byte[] file) {
        assertThat(read(file)).containsExactly("007|Iğdır, Şehir|" + new Point(39.92, 44.04));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,name,lat,lon,beds/1,A,4,2 | row 2: the file ends in the middle of this row
            id,Kod,name,lat,lon/1,2,A,4,2| the columns id and Kod could each be the id
            id,name,lat,lon/1,A,29.02,41 | latitude 29.02 and longitude 41 seem to be swapped
            id,name,lat,lon/1,A,500000,4400000 | 4400000 is the northing and 500000 the easting
            id,name,X,Y/1,A,4400000,500000 | metres on a map grid, not degrees: X is the northing and Y the easting
            id,name,X,Y/1,A,29.02,41     | here it seems to be east
            id,name,lat,lon/4.71E+11,A,41,29 | was rounded by a spreadsheet
            id,name,lat,lon/1,#BAŞV!,41,29 | is a spreadsheet's error
            id,name,lat,lon/1,I\uFFFDd,41,29 | has lost a letter
            id,name,lat/1,A,40           | has no column headed lon
            id,name,lat,lon//1,A,x,29    | row 3, column lat: 'x' is not a number
            id,name,Enlem,lon/1,A,410,29 | row 2, column Enlem: '410' is not a latitude
            id,name,lat,lon/1,A,40,5,29  | row 2: more cells than the header
            id,name,lat,lon/1,"A,40,29   | row 2: a quotation mark is never closed
            """)
    void aFaultIsNamedWithItsRowAndColumn(String lines, String expected) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void inTheEastOnlyTheMapShowsThatAxesAreSwapped() {
        byte[] file = "id,name,lat,lon\n1,Erzurum,41.27,39.9\n".getBytes(UTF_8);
        Row row = TableReader.read("f.csv", file, COLUMNS, new Bounds(39.8, 41.1, 40, 41.4))
                .get(0);

        assertThatThrownBy(() -> row.getPoint(Column.LAT, Column.LON)).hasMessageContaining("swapped");
    }

    @Test
    void aFileJoinedFromTwoEncodingsIsRefused() throws IOException {
        var joined = new ByteArrayOutputStream();
        joined.write(CLEAN.getBytes(UTF_8));
        joined.write("8,Şişli,41,29\n".getBytes(Charset.forName("windows-1254")));

        assertThatThrownBy(() -> read(joined.toByteArray())).hasMessageContaining("line 3: the file is UTF-8, but");
    }
}
