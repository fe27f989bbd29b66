package org.hizir.cli.radio;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.cli.relay.StateFolder;
import org.hizir.telemetry.radio.frame.CrewAction;
import org.hizir.telemetry.radio.frame.Order;
import org.hizir.telemetry.radio.polling.CabState;
import org.hizir.telemetry.radio.polling.Responder;
import org.jspecify.annotations.Nullable;

/** What the crew reads and types: a line at a time, so that any terminal or keypad will do. */
final class CabScreen implements Responder.Listener {
    private static final String CAB = "cab";
    private static final String BELL = "\u0007";
    private static final String NOBODY = "-";
    private static final List<CrewAction.Kind> STEPS = List.of(
            CrewAction.Kind.departed,
            CrewAction.Kind.onScene,
            CrewAction.Kind.leftScene,
            CrewAction.Kind.atHospital,
            CrewAction.Kind.leftHospital,
            CrewAction.Kind.atStation);

    enum Language {
        tr,
        en
    }

    private final PrintWriter out;
    private final Language language;
    private final StateFolder folder;

    CabScreen(PrintWriter out, Language language, StateFolder folder) {
        this.out = out;
        this.language = language;
        this.folder = folder;
    }

    CabState recall() {
        return folder.find(CAB, CabState.class).orElse(CabState.EMPTY);
    }

    /** A full or worn-out disk must not keep a call for help off the air. */
    @Override
    public void keep(CabState cab) {
        try {
            folder.write(CAB, cab);
        } catch (BadInputException e) {
            out.println(say("Kaydedilemedi; cihaz kapanırsa kaybolur. ", "Not saved; it is lost if this stops. ")
                    + e.getMessage());
        }
    }

    @Override
    public void show(Order order) {
        String heading =
                switch (order.kind()) {
                    case mission -> say("GÖREV", "MISSION");
                    case missionEnded -> say("GÖREV BİTTİ", "MISSION ENDED");
                    case text -> say("MESAJ", "MESSAGE");
                };
        // Text from the air must not be able to command the terminal.
        out.println(BELL + heading + ": " + order.text().replaceAll("\\p{Cc}", " "));
    }

    @Override
    public void showReceipt(CrewAction action) {
        out.println(say("Baz istasyonu aldı: ", "The base station has: ") + name(action.kind()));
    }

    void showAll(CabState cab) {
        out.println("0  " + say("Görevi aldım, mesajları okudum", "Acknowledge the mission and the messages"));
        for (CrewAction.Kind step : STEPS) {
            String more = step == CrewAction.Kind.leftScene ? ": " + explainLeaving() : "";
            out.println((STEPS.indexOf(step) + 1) + "  " + name(step) + more);
        }
        out.println("9  " + name(CrewAction.Kind.emergency) + say("; kapatmak için 8", "; 8 switches it off"));
        Stream.concat(Stream.ofNullable(cab.mission()), cab.unread().stream()).forEach(this::show);
        if (cab.emergency()) {
            out.println(say("ACİL DURUM AÇIK", "THE EMERGENCY SWITCH IS ON"));
        }
        showWaiting(cab);
    }

    void obey(String line, Responder responder, long nowMillis) {
        String[] words = line.strip().split("\\s+", 2);
        switch (words[0]) {
            case "0" -> responder.acknowledge(nowMillis);
            case "1", "2", "3", "4", "5", "6" ->
                step(
                        STEPS.get(Integer.parseInt(words[0]) - 1),
                        words.length > 1 ? words[1] : null,
                        responder,
                        nowMillis);
            case "8" -> responder.releaseEmergency();
            case "9" -> responder.pressEmergency(nowMillis);
            default -> {
                showAll(responder.cab());
                return;
            }
        }
        showWaiting(responder.cab());
    }

    private void step(CrewAction.Kind step, @Nullable String hospital, Responder responder, long nowMillis) {
        // Leaving with nobody frees the unit, so it is never assumed.
        if (step == CrewAction.Kind.leftScene && hospital == null) {
            out.println(BELL + explainLeaving());
            return;
        }
        try {
            responder.step(step, NOBODY.equals(hospital) ? null : hospital, nowMillis);
        } catch (NoAnswerException noMission) {
            out.println(BELL + say("Görev yok.", "There is no mission."));
        }
    }

    private void showWaiting(CabState cab) {
        if (!cab.unsent().isEmpty()) {
            out.println(say("Gönderilecek: ", "To be sent: ")
                    + cab.unsent().stream()
                            .map(pending -> name(pending.action().kind()))
                            .collect(Collectors.joining(", ")));
        }
    }

    private String explainLeaving() {
        return say(
                "hastayla '3 HASTANE-KODU', hastasız '3 -' yazın",
                "type '3 HOSPITAL-ID' with a patient, '3 -' without");
    }

    private String name(CrewAction.Kind kind) {
        return switch (kind) {
            case acknowledged -> say("Görev alındı", "Mission acknowledged");
            case departed -> say("Çıkış", "Departed");
            case onScene -> say("Olay yerine varış", "On scene");
            case leftScene -> say("Olay yerinden ayrılış", "Left the scene");
            case atHospital -> say("Hastaneye varış", "At the hospital");
            case leftHospital -> say("Hastaneden ayrılış", "Left the hospital");
            case atStation -> say("İstasyona dönüş", "At the station");
            case textRead -> say("Mesaj okundu", "Message read");
            case emergency -> say("ACİL DURUM", "EMERGENCY");
        };
    }

    private String say(String turkish, String english) {
        return language == Language.tr ? turkish : english;
    }
}
