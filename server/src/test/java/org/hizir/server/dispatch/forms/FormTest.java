package org.hizir.server.dispatch.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hizir.server.core.platform.RecordShape;
import org.hizir.server.core.roles.Role;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest extends CentreTest {
    private long caseId;
    private long mission;
    private long form;

    @BeforeEach
    void sendAUnit() {
        addUnits("A", "B");
        caseId = openCase("red");
        mission = send("A", caseId).id();
        form = formOf(mission);
    }

    private void makeForensic() {
        admin.patch(
                        "/cases/" + caseId,
                        "was",
                        Map.of("reason", "medical", "priority", "red"),
                        "now",
                        Map.of("reason", "medical", "priority", "red", "forensic", true))
                .ok();
    }

    @ParameterizedTest
    @CsvSource({"10000000146,true", "19090909018,true", "10000000147,false", "01000000146,false", "1000000014,false"})
    void anIdentityNumberIsCheckedAlsoWhereItsDifferenceIsNegative(String number, boolean valid) {
        assertThat(IdentityNumbers.isValid(number)).isEqualTo(valid);
    }

    @Test
    void aSlipIsNamedAndNothingIsSaved() {
        assertThat(fill(form, Map.of("name", "Ali", "glasgowEye", 5)).refused(400, "invalidFields"))
                .contains("glasgowEye");
        assertThat(fill(form, Map.of("odometerOut", 1000, "odometerIn", 990)).refused(400, "invalidFields"))
                .contains("odometerIn");
        assertThat(admin.get("/forms/" + form).body()).doesNotContain("Ali");
    }

    @Test
    void aCorrectionKeepsTheOldValue() {
        fill(form, Map.of("name", "Ali Işık", "outcome", "toHospital", "plates", List.of("34 A 1")))
                .ok();
        admin.put("/forms/" + form + "/closure").ok();

        Answer sheet = fill(form, Map.of("name", "Veli Işık", "plates", List.of("34 A 1", "06 B 2")));

        assertThat(sheet.each("corrections", "was")).containsExactly("Ali Işık");
        assertThat(sheet.each("corrections", "correctedBy")).containsExactly("admin");
    }

    @Test
    void aForensicFormStaysOpenUntilThePoliceAreTold() {
        admin.put("/forms/" + form + "/closure").refused(409, "outcomeNeeded");
        fill(form, Map.of("outcome", "treatedOnScene")).ok();
        admin.put("/forms/" + form + "/closure").ok();

        makeForensic();

        assertThat(admin.get("/forms").each("items", "forensic")).containsExactly("true");
        admin.put("/forms/" + form + "/closure").refused(409, "policeReportNeeded");
        fill(form, Map.of("policeReportedAt", START)).ok();
        admin.put("/forms/" + form + "/closure").ok();
        assertThat(admin.get("/forms").each("items", "id")).isEmpty();
    }

    @Test
    void eachRoleSeesOnlyWhatItsWorkNeedsAndEachReadingIsJournalled() {
        long others = formOf(send("B", caseId).id());
        Client crew = signInAs(Role.crew);
        long second = crew.post("/missions/" + mission + "/forms").id();
        crew.get("/forms/" + others).refused(403, "forbidden");
        Stream.of(Role.callTaker, Role.planner, Role.hospital, Role.agency)
                .forEach(role -> signInAs(role).get("/forms/" + form).refused(403, "forbidden"));

        crew.get("/forms/" + second).ok();

        assertThat(admin.get("/journal?subject=reading/form/" + second).each("items", "actor"))
                .containsExactly(nameOf(crew));
        assertThat(admin.get("/forms?case=" + caseId).each("items", "unit")).containsExactly("A", "B", "A");
    }

    @Test
    void thePrintedFormHasEveryWordThatWasTyped() throws IOException {
        admin.upload("staff", "Sicil,Adı soyadı,Unvan\n007,Şule Dağ,Paramedik\n")
                .ok();
        admin.upload("shifts", "Sicil;Ekip;Başlangıç;Bitiş\n007;A;01.03.2026 08:00;02.03.2026 08:00\n")
                .ok();
        fill(form, Map.of("age", 61, "sex", "male")).ok();
        fill(
                        form,
                        Map.of(
                                "name",
                                "Iğdır Şoförü) Tj (\\ 患",
                                "age",
                                62,
                                "findings",
                                "Göğüs ağrısı.\n".repeat(70) + "x".repeat(300) + "son\n",
                                "glasgowEye",
                                3,
                                "glasgowVerbal",
                                4,
                                "glasgowMotor",
                                6,
                                "vitals",
                                List.of(Map.of("time", START, "systolic", 120, "diastolic", 80))))
                .ok();

        try (var pdf = Loader.loadPDF(admin.download("/forms/" + form + "/form.pdf"))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Iğdır Şoförü) Tj (\\ [U+60A3]",
                            "Şule Dağ, Paramedik",
                            "13 (E3 V4 M6)",
                            "01.03.2026 12:30:00: TA 120/80",
                            "son\n",
                            "Yaş 61 (admin")
                    .doesNotContain("x".repeat(300));
            assertThat(pdf.getNumberOfPages()).isGreaterThan(1);
        }
    }

    @Test
    void everyValueAndFieldHasItsPrintedWord() {
        Set<String> keys = ResourceBundle.getBundle("print-words", Locale.ROOT).keySet();

        assertThat(keys)
                .containsAll(RecordShape.listParts(FormContent.class).stream()
                        .map(part -> part.component().getName())
                        .toList());
        Stream.of(Reason.class, Priority.class, Outcome.class, FormContent.Sex.class, FormContent.Insurance.class)
                .forEach(type -> assertThat(keys)
                        .containsAll(Stream.of(type.getEnumConstants())
                                .map(value -> type.getSimpleName() + "." + value)
                                .toList()));
        assertThat(Outcome.values()).hasSize(15);
    }

    @Test
    void diagnosesAreFoundByCodeOrByWordsInAnyOrder() {
        admin.upload(
                        "diagnoses",
                        "Kod;Tanı\nI21;Akut miyokard enfarktüsü\nI21.9;Akut miyokard enfarktüsü, tanımlanmamış\nF95.l;Tik\n")
                .ok();
        assertThat(admin.get("/diagnoses?q=tik").each("items", "code")).containsExactly("F95.1");

        assertThat(admin.get("/diagnoses?q=ENFARK+akut").each("items", "code")).containsExactly("I21", "I21.9");
        assertThat(admin.get("/diagnoses?q=i21.9").each("items", "code")).containsExactly("I21.9");
    }
}
