package org.hizir.server.vehicles.radio;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.messages.Message;
import org.hizir.server.dispatch.messages.Messages;
import org.hizir.server.dispatch.missions.Dispatcher;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.Step;
import org.hizir.server.resources.hospitals.Hospital;
import org.hizir.server.resources.hospitals.Hospitals;
import org.hizir.server.resources.tracking.EmergencyPressed;
import org.hizir.server.resources.tracking.FixPipeline;
import org.hizir.server.resources.tracking.FixSource;
import org.hizir.telemetry.radio.frame.CrewAction;
import org.hizir.telemetry.radio.frame.Frame;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.frame.Order;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Acts on what a base station heard. Any frame may come twice, and the second time changes nothing. */
@Component
final class FrameReceiver {
    private final Sql sql;
    private final Radios radios;
    private final RadioOrders orders;
    private final FixPipeline fixes;
    private final Missions missions;
    private final Dispatcher dispatcher;
    private final Messages messages;
    private final Hospitals hospitals;
    private final ApplicationEventPublisher events;

    FrameReceiver(
            Sql sql,
            Radios radios,
            RadioOrders orders,
            FixPipeline fixes,
            Missions missions,
            Dispatcher dispatcher,
            Messages messages,
            Hospitals hospitals,
            ApplicationEventPublisher events) {
        this.sql = sql;
        this.radios = radios;
        this.orders = orders;
        this.fixes = fixes;
        this.missions = missions;
        this.dispatcher = dispatcher;
        this.messages = messages;
        this.hospitals = hospitals;
        this.events = events;
    }

    void receive(Actor base, Frame frame, Instant time) {
        radios.find(frame.vehicle()).map(Radio::unit).ifPresent(unit -> {
            if (frame instanceof Frame.Reply reply) {
                radios.noteAnswer(unit, time, reply.emergency());
                if (reply.fix() != null) {
                    fixes.receive(unit, List.of(reply.fix()), FixSource.radio);
                }
                if (reply.action() != null) {
                    act(base, unit, reply.action(), time.minusSeconds(reply.actionAgeSeconds()));
                }
            } else if (frame instanceof Frame.Ack ack) {
                radios.noteAnswer(unit, time, null);
                if (ack.kind() == Order.OrderKind.text) {
                    confirm(unit, ack.subject(), Message.Receipt.delivered, time);
                } else {
                    orders.noteHeld(unit, ack.digest());
                }
            }
        });
    }

    private void act(Actor base, String unit, CrewAction action, Instant time) {
        switch (action.kind()) {
            case emergency -> once(unit, action, () -> events.publishEvent(new EmergencyPressed(unit, time)));
            case textRead -> confirm(unit, action.subject(), Message.Receipt.read, time);
            default ->
                findId("missions where not paper", unit, action.subject())
                        .map(missions::get)
                        .ifPresent(mission -> {
                            // A crew that reports a step has evidently received its mission.
                            missions.acknowledge(mission.id(), time);
                            if (action.kind() != CrewAction.Kind.acknowledged) {
                                step(mission, action, time)
                                        .ifPresent(trouble ->
                                                once(unit, action, () -> messages.send(base, unit, trouble, null)));
                            }
                        });
        }
    }

    /** Returns what to tell the crew if the step cannot be recorded. */
    private Optional<String> step(Mission mission, CrewAction action, Instant time) {
        Step step = Step.valueOf(action.kind().name());
        if (mission.times().steps().containsKey(step)) {
            return Optional.empty();
        }
        String refused =
                mission.protocolNumber() + ": " + (List.of(Step.values()).indexOf(step) + 1) + ". adım kaydedilmedi. ";
        List<String> named = hospitals.list().stream()
                .map(Hospital::id)
                .filter(id -> CrewAction.codeOf(id) == action.hospital())
                .toList();
        if (action.hospital() != 0 && named.size() != 1) {
            return Optional.of(refused + "Hastane kodu tanınmadı; yeniden yazın ya da merkeze bildirin.");
        }
        // The leaving may have been refused for a mistyped hospital, and the centre must still learn which it is.
        if (step == Step.atHospital && named.isEmpty() && mission.hospital() == null && !mission.toAddress()) {
            return Optional.of(refused + "Hastane koduyla yazın: 4 HASTANE-KODU");
        }
        try {
            dispatcher.recordStep(mission.id(), step, named.isEmpty() ? null : named.get(0), fit(mission, step, time));
            return Optional.empty();
        } catch (Refusal | InvalidField e) {
            return Optional.of(refused + "Merkeze sözlü bildirin.");
        }
    }

    /** Ages are in whole seconds and frames take a while, so a step may seem to come just before the one that it followed. */
    private static Instant fit(Mission mission, Step step, Instant time) {
        Map.Entry<Step, Instant> previous = mission.times().steps().lowerEntry(step);
        Instant earliest = previous == null ? mission.times().assigned() : previous.getValue();
        return time.isBefore(earliest) && time.plusSeconds(5).isAfter(earliest) ? earliest : time;
    }

    private void confirm(String unit, int subject, Message.Receipt receipt, Instant time) {
        findId("messages where not from_crew", unit, subject).ifPresent(id -> messages.confirm(id, receipt, time));
    }

    /** A short id is looked for only among the unit's own rows. */
    private Optional<Long> findId(String rows, String unit, int shortId) {
        return sql.find(
                "select id from " + rows + " and unit = ? and id % ? = ? order by id desc limit 1",
                row -> row.whole("id"),
                unit,
                Frames.SHORT_IDS,
                shortId);
    }

    private void once(String unit, CrewAction action, Runnable work) {
        sql.transaction(() -> {
            if (sql.update(
                            "insert into radio_actions values (?, ?, ?, ?) on conflict do nothing",
                            unit,
                            action.kind(),
                            action.subject(),
                            action.hospital())
                    > 0) {
                work.run();
            }
            return action;
        });
    }
}
