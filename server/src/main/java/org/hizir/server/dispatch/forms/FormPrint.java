package org.hizir.server.dispatch.forms;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.server.core.pdf.PdfPages;
import org.hizir.server.core.pdf.PrintWords;
import org.hizir.server.core.platform.RecordShape;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.dispatch.missions.Step;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Lays a form out for paper.  */
final class FormPrint {
    private final Sheet sheet;
    private final FormContent content;
    private final PrintWords words;
    private final boolean demo;

    FormPrint(Sheet sheet, PrintWords.PrintLanguage language, Settings settings) {
        this.sheet = sheet;
        this.content = sheet.form().content();
        this.words = new PrintWords(language, settings.timeZone());
        this.demo = settings.isDemo();
    }

    byte[] toPdf() throws IOException {
        String title = words.get("title") + " " + sheet.protocolNumber() + (demo ? " · " + words.get("madeUp") : "");
        return PdfPages.write(
                title,
                Stream.of(mission(), patient(), examination(), times(), corrections())
                        .filter(section -> !section.entries().isEmpty())
                        .toList());
    }

    private PdfPages.Section mission() {
        Form form = sheet.form();
        List<String> marks = Stream.of(
                        form.closedAt() == null ? "open" : "closed",
                        sheet.forensic() ? "forensic" : "",
                        sheet.paper() ? "paper" : "")
                .filter(mark -> !mark.isEmpty())
                .map(words::get)
                .toList();
        return section(
                "mission",
                entry("case", "#" + sheet.caseId()),
                entry("state", String.join(" · ", marks)),
                entry("reason", sheet.reason()),
                entry("priority", sheet.priority()),
                entry("address", sheet.address()),
                entry("unit", sheet.unit()),
                entry("crew", sheet.crew()),
                entry("outcome", content.outcome()),
                entry("hospital", sheet.hospital()),
                entry("policeReportedAt", content.policeReportedAt()),
                entry("policeReference", content.policeReference()));
    }

    private PdfPages.Section patient() {
        return section(
                "patient",
                entry("name", content.name()),
                entry("identityNumber", content.identityNumber()),
                entry("otherIdentity", content.otherIdentity()),
                entry("age", content.age()),
                entry("sex", content.sex()),
                entry("homeAddress", content.homeAddress()),
                entry("insurance", content.insurance()),
                entry("plates", String.join(", ", content.plates())));
    }

    private PdfPages.Section examination() {
        String glasgow = "E" + show(content.glasgowEye()) + " V" + show(content.glasgowVerbal()) + " M"
                + show(content.glasgowMotor());
        return section(
                "examination",
                entry("findings", content.findings()),
                entry("vitals", content.vitals()),
                entry(
                        "glasgow",
                        content.findGlasgowScore()
                                .map(score -> score + " (" + glasgow + ")")
                                .orElse(glasgow)),
                entry(
                        "diagnoses",
                        sheet.diagnoses().stream()
                                .map(found -> found.code().equals(found.name())
                                        ? found.code()
                                        : found.code() + " " + found.name())
                                .toList()),
                entry("treatment", content.treatment()),
                entry("consumables", content.consumables()),
                entry("remarks", content.remarks()));
    }

    private String describe(Vitals vitals) {
        return words.get(
                "vitalsLine",
                vitals.time(),
                vitals.systolic(),
                vitals.diastolic(),
                vitals.pulse(),
                vitals.respiration(),
                vitals.saturation(),
                vitals.temperature(),
                vitals.glucose());
    }

    private PdfPages.Section times() {
        List<PdfPages.Entry> entries = new ArrayList<>(List.of(
                entry("callArrivedAt", requireNonNullElse(sheet.callArrivedAt(), sheet.caseOpenedAt())),
                        entry("callAnsweredAt", sheet.callAnsweredAt()),
                entry("caseRecordedAt", sheet.caseRecordedAt()),
                        entry("assigned", sheet.times().assigned())));
        Stream.of(Step.values())
                .forEach(step ->
                        entries.add(entry(step.name(), sheet.times().steps().get(step))));
        entries.addAll(List.of(
                entry("odometerOut", content.odometerOut()),
                entry("odometerIn", content.odometerIn()),
                entry("closedAt", sheet.form().closedAt()),
                entry("closedBy", sheet.form().closedBy())));
        return new PdfPages.Section(words.get("times"), entries);
    }

    private PdfPages.Section corrections() {
        return new PdfPages.Section(
                words.get("corrections"),
                sheet.corrections().stream()
                        .map(old -> entry(
                                old.field(),
                                describeOld(old) + " (" + old.correctedBy() + ", " + show(old.time()) + ")"))
                        .toList());
    }

    /** The old value as its own field would have shown it. */
    private String describeOld(Forms.Correction old) {
        FormContent only =
                JsonMapper.shared().readValue("{\"" + old.field() + "\":" + old.was() + "}", FormContent.class);
        return RecordShape.listParts(FormContent.class).stream()
                .filter(part -> part.component().getName().equals(old.field()))
                .map(part -> show(part.of(only)))
                .collect(joining());
    }

    private PdfPages.Section section(String heading, PdfPages.Entry... entries) {
        return new PdfPages.Section(words.get(heading), List.of(entries));
    }

    private PdfPages.Entry entry(String label, @Nullable Object value) {
        return new PdfPages.Entry(words.get(label), show(value));
    }

    private String show(@Nullable Object value) {

        if (value instanceof Vitals vitals) {
            return describe(vitals);
        }
        if (value instanceof FormContent.Consumable used) {
            return used.quantity() + " × " + used.item();
        }
        return words.show(
                value instanceof List<?> items ? items.stream().map(this::show).toList() : value);
    }
}
