package org.hizir.server.records.evidence;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hizir.base.Bounds;
import org.hizir.base.Point;
import org.hizir.maps.CityMap;
import org.hizir.maps.tiles.Outlines;
import org.hizir.server.core.pdf.PdfMap;
import org.hizir.server.core.pdf.PdfPages;
import org.hizir.server.core.pdf.PrintWords;
import org.hizir.server.dispatch.missions.Step;
import org.hizir.server.resources.tracking.FixSource;
import org.hizir.server.vehicles.supervision.StepChecks;

/** Lays the evidence out for a reader who was not there. */
final class EvidencePrint {
    /** Across a longer silence the line is left broken, as nobody knows which way the vehicle went. */
    private static final Duration LONGEST_DRAWN_GAP = Duration.ofMinutes(2);

    private final Evidence evidence;
    private final PrintWords words;
    private final Optional<CityMap> map;

    EvidencePrint(Evidence evidence, PrintWords words, Optional<CityMap> map) {
        this.evidence = evidence;
        this.words = words;
        this.map = map;
    }

    byte[] toPdf(ZoneId zone) throws IOException {
        List<PdfPages.Section> sections = new ArrayList<>(List.of(summary(zone)));
        for (Evidence.MissionEvidence mission : evidence.missions()) {
            sections.add(timeline(mission));
            sections.add(track(mission));
        }
        sections.add(new PdfPages.Section(
                words.get("proof"),
                List.of(
                        words.entry("made", words.show(evidence.madeAt()) + ", " + evidence.madeBy()),
                        words.entry("seals", words.get(evidence.fixesHold() ? "sealsHold" : "sealsBroken")),
                        words.entry(
                                "journalHead",
                                evidence.journalHead().seq() + ": "
                                        + evidence.journalHead().hash()),
                        words.entry("checking", words.get("howToCheck")))));
        return PdfPages.write(
                words.get("evidenceTitle", evidence.caseId()) + (evidence.madeUp() ? " · " + words.get("madeUp") : ""),
                sections);
    }

    private PdfPages.Section summary(ZoneId zone) {
        Optional<Instant> arrival = evidence.missions().stream()
                .flatMap(mission -> Stream.ofNullable(mission.times().steps().get(Step.onScene)))
                .min(Comparator.naturalOrder());
        return new PdfPages.Section(
                words.get("case"),
                List.of(
                        words.entry("reason", evidence.reason()),
                        words.entry("priority", evidence.priority()),
                        words.entry("address", evidence.address()),
                        words.entry("callArrivedAt", evidence.openedAt()),
                        words.entry(
                                "calls",
                                evidence.calls().stream()
                                        .map(call -> words.get(
                                                "callLine", call.arrivedAt(), call.answeredAt(), call.recording()))
                                        .toList()),
                        words.entry(
                                "caseRecordedAt",
                                words.show(evidence.recordedAt())
                                        + (evidence.paper() ? " · " + words.get("paper") : "")),
                        words.entry(
                                "responseTime", arrival.map(this::sinceTheCall).orElse(null)),
                        words.entry("timeZone", zone)));
    }

    private PdfPages.Section timeline(Evidence.MissionEvidence mission) {
        List<PdfPages.Entry> entries = new ArrayList<>(List.of(
                words.entry("crew", mission.crew()),
                words.entry(
                        "assigned",
                        describe(mission.times().assigned(), mission.received().assigned())),
                words.entry("acknowledged", mission.acknowledgedAt())));
        for (StepChecks.StepCheck check : mission.checks()) {
            Step step = check.step();
            entries.add(words.entry(
                    step.name(),
                    List.of(
                            describe(
                                    requireNonNull(mission.times().steps().get(step)),
                                    requireNonNull(mission.received().steps().get(step))),
                            words.show(check.finding())
                                    + (check.meters() == null
                                            ? ""
                                            : " "
                                                    + words.get(
                                                            step == Step.departed ? "movedMeters" : "nearestMeters",
                                                            check.meters())))));
        }
        entries.add(words.entry("ending", mission.ending()));
        return new PdfPages.Section(words.get("missionOf", mission.protocolNumber(), mission.unit()), entries);
    }

    private String describe(Instant happened, Instant received) {
        String late = received.isAfter(happened.plusSeconds(5)) ? ", " + words.get("enteredAt", received) : "";
        return words.show(happened) + " (+" + sinceTheCall(happened) + ")" + late;
    }

    private String sinceTheCall(Instant time) {
        Duration passed = Duration.between(evidence.openedAt(), time);
        return words.get("minutesAndSeconds", passed.toMinutes(), passed.toSecondsPart());
    }

    private PdfPages.Section track(Evidence.MissionEvidence mission) {
        List<Evidence.StoredFix> fixes = mission.fixes();
        List<List<Point>> runs = new ArrayList<>();
        long longestGap = 0;
        for (int i = 0; i < fixes.size(); i++) {
            Duration gap = i == 0
                    ? Duration.ZERO
                    : Duration.between(fixes.get(i - 1).time(), fixes.get(i).time());
            longestGap = Math.max(longestGap, gap.toSeconds());
            if (i == 0 || gap.compareTo(LONGEST_DRAWN_GAP) > 0) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(fixes.get(i).point());
        }
        long uploaded =
                fixes.stream().filter(fix -> fix.source() == FixSource.log).count();
        return new PdfPages.Section(
                words.get("trackOf", mission.unit()),
                List.of(words.entry("fixes", words.get("fixesLine", fixes.size(), uploaded, longestGap))),
                fixes.isEmpty() ? null : draw(mission, runs));
    }

    private PdfMap draw(Evidence.MissionEvidence mission, List<List<Point>> runs) {
        List<PdfMap.Label> marks = new ArrayList<>();
        if (evidence.lat() != null && evidence.lon() != null) {
            marks.add(new PdfMap.Label(new Point(evidence.lat(), evidence.lon()), words.get("address")));
        }
        mission.times()
                .steps()
                .forEach((step, time) -> mission.fixes().stream()
                        .min(Comparator.comparing(
                                fix -> Duration.between(fix.time(), time).abs()))
                        .filter(fix -> Duration.between(fix.time(), time).abs().compareTo(LONGEST_DRAWN_GAP) <= 0)
                        .ifPresent(fix -> marks.add(new PdfMap.Label(fix.point(), words.get(step.name())))));
        Bounds box = PdfMap.frame(Stream.concat(
                        runs.stream().flatMap(List::stream), marks.stream().map(PdfMap.Label::point))
                .toList());
        Function<String, Stream<Outlines.Outline>> layer =
                name -> map.stream().flatMap(city -> Outlines.list(city.tiles(), name, box).stream());
        return new PdfMap(
                box,
                layer.apply("roads").map(Outlines.Outline::line).toList(),
                runs,
                layer.apply("places")
                        .map(place -> new PdfMap.Label(place.line().get(0), place.name()))
                        .toList(),
                marks,
                map.map(city -> city.summary().attribution()).orElse(""));
    }
}
