package org.hizir.server.dispatch.callers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallerTest extends CentreTest {
    private static final String CALLER = "/callers/%2B902220000000";

    private static long openFrom(String phone) {
        return admin.post(
                        "/cases",
                        "reason",
                        "medical",
                        "priority",
                        "red",
                        "phone",
                        phone,
                        "address",
                        "Lale Sokağı 3",
                        "lat",
                        40.01,
                        "lon",
                        29)
                .id();
    }

    @Test
    void aNumberBringsItsAddressesPatientsDiagnosesAndHospitals() {
        addUnits("A");
        admin.upload("subscribers", "Telefon;Adı soyadı;Adres;Tarih\n02220000000;Ayşe Işık;Gül Sokağı 1;31.12.2020\n")
                .ok();
        admin.upload(
                        "diagnoses",
                        "[{\"code\":\"ICD KODU\",\"name\":\"TANI\"},{\"code\":\"I21†\",\"name\":\"Akut miyokard enfarktüsü\"}]")
                .ok();
        long mission = send("A", openFrom("(222) 000-0000")).id();
        carry(mission).ok();
        fill(formOf(mission), Map.of("name", "Ali Işık", "diagnoses", List.of("i21")))
                .ok();
        clock.advance(Duration.ofDays(1));
        admin.post("/caller-locations", "phone", "02220000000", "aml", "A\"ML=2;et=1772443790;lo=40.02,29.01,12")
                .ok();
        admin.post("/caller-locations", "phone", "02220000000", "aml", "A\"ML=2;et=1772443700;lo=40.5,29.5,900")
                .ok();

        Answer caller = signInAs(Role.callTaker).get(CALLER);

        assertThat(caller.each("places", "source")).containsExactly("handset", "earlierCase", "subscriber");
        assertThat(caller.ok().get("location").toString()).contains("\"lat\":40.02", "\"accuracyMeters\":12");
        assertThat(caller.ok().get("patients").toString())
                .contains("Ali Işık", "I21 Akut miyokard enfarktüsü", "\"hospital\":\"H\"");
        assertThat(admin.get("/journal?limit=1").each("items", "action")).containsExactly("reading.made");
    }

    @ParameterizedTest
    @ValueSource(strings = {"anonymous", "9111234567", "0000000000", "112", "350000000000006"})
    void withheldAndSimLessCallersShareNothingAndCannotBeBlocked(String shown) {
        openFrom(shown);

        assertThat(admin.get("/callers/" + shown).each("cases", "id")).isEmpty();
        admin.post("/callers/" + shown + "/blocks", "minutes", 5, "reason", "x").refused(409, "noNumber");
    }

    @Test
    void aBlockNeedsAReasonAndTheAuthorityForItsLength() {
        Client taker = signInAs(Role.callTaker);
        taker.post(CALLER + "/blocks", "minutes", 61, "reason", "x").refused(403, "blockTooLong");
        taker.post(CALLER + "/blocks", "forGood", true, "reason", "x").refused(403, "blockTooLong");
        taker.post(CALLER + "/blocks", "minutes", 4, "reason", "x").refused(400, "invalidFields");
        taker.post(CALLER + "/blocks", "minutes", 5).refused(400, "invalidFields");
        admin.post(CALLER + "/blocks", "reason", "x").refused(400, "invalidFields");

        taker.post(CALLER + "/blocks", "minutes", 60, "reason", "Küfür").ok();

        assertThat(taker.get("/blocks").each("items", "reason")).containsExactly("Küfür");
        clock.advance(Duration.ofHours(1));
        assertThat(taker.get(CALLER).ok().get("block").isNull()).isTrue();
    }

    @Test
    void hoaxesAreCountedAndExportedAsText() {
        admin.post(
                        "/calls",
                        "phone",
                        "02220000000",
                        "time",
                        START.minusSeconds(60),
                        "outcome",
                        "hoax",
                        "note",
                        "=SUM(A1)")
                .ok();
        admin.post("/calls", "phone", "02220000000", "time", START, "outcome", "wrongNumber")
                .ok();
        admin.post("/cases/" + openFrom("02220000000") + "/closure", "closure", "falseAlarm")
                .ok();

        assertThat(admin.get(CALLER).text("hoaxes")).isEqualTo("2");
        assertThat(admin.get(CALLER + "/hoaxes.csv").body().lines())
                .hasSize(3)
                .contains("+902220000000,2026-03-01T09:29:00Z,hoax,admin,'=SUM(A1),,");
    }
}
