package org.hizir.server.dispatch.admissions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** H is 1 km from the scene, FAR 3 km, and CLINIC next door with no emergency department. */
class AdmissionTest extends CentreTest {
    private long caseId;
    private long mission;

    @BeforeEach
    void reachTheScene() {
        admin.upload(
                        "hospitals",
                        "id,name,lat,lon,emergency,specialties\nFAR,Şehir,40.04,29,Var,Beyin Cerrahisi\nCLINIC,Poliklinik,40.011,29,Yok,Beyin Cerrahisi\n")
                .ok();
        addUnits("A", "B");
        caseId = openCase("red");
        mission = send("A", caseId).id();
        step(mission, "onScene").ok();
    }

    private Answer propose(String query) {
        return admin.get("/missions/" + mission + "/hospitals?" + query);
    }

    private static void beds(String hospital, int free) {
        admin.put("/hospitals/" + hospital + "/beds", "free", free).ok();
    }

    @Test
    void theRightSpecialtyComesBeforeNearness() {
        assertThat(propose("").each("items", "hospital")).containsExactly("H", "FAR");
        assertThat(propose("specialty=BEYIN+CERRAHISI").each("items", "hospital"))
                .containsExactly("FAR", "H");
    }

    @Test
    void aFullHospitalComesLastAndIsStillProposedWhenAllAre() {
        beds("H", 0);
        assertThat(propose("").each("items", "hospital")).containsExactly("FAR", "H");
        assertThat(propose("bed=intensive").each("items", "hospital")).containsExactly("H", "FAR");

        beds("FAR", 0);

        assertThat(propose("").each("items", "hospital")).containsExactly("H", "FAR");
        assertThat(propose("").each("items", "full")).containsOnly("true");
    }

    @Test
    void aPatientOnTheWayHoldsTheLastBed() {
        beds("H", 1);
        carry(send("B", openCase("red")).id()).ok();

        assertThat(propose("").each("items", "hospital")).containsExactly("FAR", "H");
    }

    @Test
    void anOldCountYieldsToAFreshOneALittleFarther() {
        admin.put("/hospitals/FAR", "name", "Şehir", "lat", 40.025, "lon", 29).ok();
        beds("H", 5);
        clock.advance(Duration.ofHours(5));
        beds("FAR", 5);

        assertThat(propose("").each("items", "hospital")).containsExactly("FAR", "H");
        assertThat(admin.get("/hospitals/H").text("freeBeds")).isEqualTo("5");
    }

    @Test
    void aDiversionHoldsUntilItsEnd() {
        Client hospital = signInAs(Role.hospital);
        hospital.put("/hospitals/H/diversion", "reason", "Tomografi arızalı", "minutes", 30)
                .ok();
        hospital.put("/hospitals/FAR/beds", "free", 0).refused(403, "forbidden");
        assertThat(propose("").each("items", "hospital")).containsExactly("FAR", "H");

        clock.advance(Duration.ofMinutes(30));

        assertThat(propose("").each("items", "hospital")).containsExactly("H", "FAR");
    }

    @Test
    void aHospitalSeesWhoIsComingWithTheHazardsAndAcknowledges() {
        Client hospital = signInAs(Role.hospital);
        admin.post("/hazards", "kind", "infection", "note", "Açık verem", "lat", 40.0102, "lon", 29)
                .ok();
        long alert = admin.post("/missions/" + mission + "/pre-alerts", "hospital", "H", "summary", "Arrest")
                .id();
        hospital.get("/forms/" + formOf(mission)).refused(403, "forbidden");
        assertThat(hospital.get("/hospitals/H/arrivals").body())
                .contains("Açık verem", "Arrest", "\"etaSeconds\":null");

        hospital.post("/pre-alerts/" + alert + "/acknowledgement").ok();
        carry(mission).ok();

        assertThat(admin.get("/missions/" + mission + "/pre-alerts").each("items", "acknowledgedBy"))
                .containsExactly(nameOf(hospital));
        assertThat(hospital.get("/hospitals/H/arrivals")
                        .ok()
                        .at("/items/0/etaSeconds")
                        .asInt())
                .isPositive();
        hospital.get("/forms/" + formOf(mission)).ok();
        hospital.get("/cases/" + caseId).refused(403, "forbidden");

        admin.put("/missions/" + mission + "/hospital", "hospital", "FAR").ok();
        assertThat(hospital.get("/hospitals/H/arrivals").each("items", "unit")).isEmpty();
    }
}
