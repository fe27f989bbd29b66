package org.hizir.server.operations.imports;

import static org.assertj.core.api.Assertions.assertThat;

import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest extends CentreTest {
    @Test
    void anImportAddsAndUpdatesByIdAndRemovesNothing() {
        admin.upload("stations", "id,name,lat,lon\nT,Tepe,40.1,29.1\nU,Uç,40.2,29.2\n")
                .ok();

        Answer counts = admin.upload(
                "stations", "Kod;Adı;Enlem;Boylam\nT;Tepe;40,1;29,1\nU;Ilıca;40,2;29,2\nV;Vadi;40,3;29,3\n");

        assertThat(counts.body()).isEqualTo("{\"added\":1,\"updated\":1,\"unchanged\":1}");
        assertThat(admin.get("/stations").each("items", "name")).containsExactly("Merkez", "Tepe", "Ilıca", "Vadi");
    }

    @Test
    void aColumnThatTheFileLacksKeepsWhatIsStored() {
        admin.upload(
                        "hospitals",
                        "id,name,lat,lon,beds,Acil servis,specialties\nH,Devlet,40,29,1.250,Yok,\"kalp; yanık\"\n")
                .ok();

        admin.upload("hospitals", "id,name,lat,lon\nH,Şehir Hastanesi,40,29\n").ok();

        assertThat(admin.get("/hospitals/H").body())
                .contains("Şehir Hastanesi", "\"beds\":1250", "\"emergency\":false", "[\"kalp\",\"yanık\"]");
    }

    @Test
    void importingAUnitAgainLeavesItsDutyAlone() {
        addUnits("A");
        admin.put("/units/A/duty", "duty", "brokenDown", "reason", "Akü").ok();

        admin.upload("units", "id,name,station,tracker_key,Tür\nA,Nakil 1,S,key-of-unit-A,Nakil\n")
                .ok();

        assertThat(statusOfUnit("A")).isEqualTo("brokenDown");
        assertThat(admin.get("/units/A").text("kind")).isEqualTo("transport");
    }

    @Test
    void twoUnitsCanSwapTrackersInOneFile() {
        addUnits("A", "B");

        admin.upload("units", "id,name,station,tracker_key\nA,A,S,key-of-unit-B\nB,B,S,key-of-unit-A\n")
                .ok();

        track("A", STATION, START);
        assertThat(admin.get("/units/B/positions").each("items", "lat")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            B,B,X,key-of-unit-B,      | row 3, column station: 'X' is not a station
            A,B,S,key-of-unit-B,      | row 3, column id: 'A' is also in row 2
            B,B,S,key-of-unit-A,      | row 2, column tracker_key: is also the key of B
            B,B,S,1234,               | row 3, column tracker_key: must have 8 characters
            B,,S,key-of-unit-B,       | row 3, column name: is empty
            B/2,B,S,key-of-unit-B,    | row 3, column id: cannot hold /
            B,B,S,key-of-unit-B,plane | row 3, column kind: 'plane' is not emergency
            """)
    void oneBadRowIsNamedAndNothingIsSaved(String row, String expected) {
        Answer answer = admin.upload("units", "id,name,station,tracker_key,kind\nA,A,S,key-of-unit-A,\n" + row + "\n");

        assertThat(answer.refused(400, "badInput")).contains(expected);
        assertThat(admin.get("/units").each("items", "id")).isEmpty();
    }

    @Test
    void formsNameTheFieldThatIsWrong() {
        addUnits("A");

        assertThat(admin.post("/stations", "id", "T", "name", "Tepe", "lat", 40).refused(400, "invalidFields"))
                .startsWith("lon");
        assertThat(admin.put("/stations/S", "id", "T", "name", "Tepe", "lat", 40, "lon", 29)
                        .refused(400, "invalidFields"))
                .startsWith("id");
        assertThat(admin.put("/units/A/duty", "duty", "offDuty").refused(400, "invalidFields"))
                .isEqualTo("reason is needed");
        assertThat(admin.post("/units", "id", "B", "name", "B", "station", "S", "trackerKey", "key-of-unit-A")
                        .refused(400, "invalidFields"))
                .startsWith("trackerKey");
        admin.post("/hospitals", "id", "H", "name", "Başka", "lat", 40, "lon", 29)
                .refused(409, "idTaken");
    }

    @Test
    void aPreviewShowsWhatWouldChangeAndChangesNothing() {
        long entries = sql.get("select count(*) as n from journal", row -> row.whole("n"));

        Answer preview = admin.with("Idempotency-Key", "one")
                .upload("stations/preview", "id,name,lat,lon\nS,Merkez,40,29\n\nT,Tepe,40.1,29.1\n");

        assertThat(preview.each("rows", "outcome")).containsExactly("added", "unchanged");
        assertThat(preview.each("rows", "number")).containsExactly("4", "2");
        assertThat(admin.get("/stations").each("items", "id")).containsExactly("S");
        assertThat(sql.<Long>get("select count(*) as n from journal", row -> row.whole("n")))
                .isEqualTo(entries);
    }

    @Test
    void aPreviewRefusesWhatOnlyTheDatabaseCanTell() {
        assertThat(admin.upload("units/preview", "id,name,station,tracker_key\nA,Acil 1,nowhere,12345678\n")
                        .refused(400, "badInput"))
                .contains("row 2, column station");
    }

    @Test
    void theCentresOwnNamesCanBeImported() {
        admin.upload("names", "Kod;Adı;Enlem;Boylam;Yeni adı\n1;Eski Değirmen Sokağı;40,1;29,1;Ilıca Sokağı\n")
                .ok();

        assertThat(admin.get("/map/names").each("items", "street")).containsExactly("Ilıca Sokağı");
    }
}
