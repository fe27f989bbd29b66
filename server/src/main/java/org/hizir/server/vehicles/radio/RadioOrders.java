package org.hizir.server.vehicles.radio;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.HazardKind;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.messages.Message;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.resources.hospitals.Hospitals;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.frame.Order;
import org.hizir.telemetry.radio.polling.Work;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What each vehicle has yet to be told. It is worked out afresh from missions and messages, so a correction goes out too. */
@Component
final class RadioOrders {
    /** Older texts are not sent, so that a radio which is switched on after days is not flooded with them. */
    private static final Duration TEXT_LIFE = Duration.ofHours(1);

    private final Sql sql;
    private final Missions missions;
    private final Cases cases;
    private final Hospitals hospitals;
    private final Clock clock;

    RadioOrders(Sql sql, Missions missions, Cases cases, Hospitals hospitals, Clock clock) {
        this.sql = sql;
        this.missions = missions;
        this.cases = cases;
        this.hospitals = hospitals;
        this.clock = clock;
    }

    Work listWork() {
        Map<String, List<Message>> texts = sql
                .list(
                        "select * from messages where read_at is null and delivered_at is null and not from_crew and sent_at > ? order by id",
                        Message.class,
                        clock.instant().minus(TEXT_LIFE))
                .stream()
                .collect(Collectors.groupingBy(Message::unit));
        return new Work(sql.list("select * from radios order by radio_id", Held.class).stream()
                .map(radio -> toWork(radio, texts.getOrDefault(radio.unit(), List.of())))
                .toList());
    }

    void noteHeld(String unit, int digest) {
        sql.update("update radios set mission_digest = ? where unit = ?", digest, unit);
    }

    record Held(String unit, int radioId, @Nullable Integer missionDigest) {}

    private Work.Vehicle toWork(Held radio, List<Message> texts) {
        Optional<Mission> latest = missions.findLatestOf(radio.unit());
        Optional<Order> news =
                latest.map(this::describe).filter(order -> !Objects.equals(radio.missionDigest(), order.digest()));
        if (news.isPresent() && radio.missionDigest() != null) {
            // The news may arrive and its acknowledgement be lost, so what the vehicle holds is no longer known.
            sql.update("update radios set mission_digest = null where unit = ?", radio.unit());
        }
        Stream<Order> said =
                texts.stream().map(text -> new Order(Order.OrderKind.text, Frames.shorten(text.id()), text.text()));
        return new Work.Vehicle(
                radio.radioId(),
                latest.filter(Mission::isOpen).isPresent(),
                Stream.concat(news.stream(), said).toList());
    }

    /** Anyone can listen, so it has no name, number, reason or note. The address is last, as a long text loses its end. */
    private Order describe(Mission mission) {
        int subject = Frames.shorten(mission.id());
        if (!mission.isOpen()) {
            return new Order(Order.OrderKind.missionEnded, subject, mission.protocolNumber());
        }
        Case served = cases.get(mission.caseId());
        CaseDetails details = served.details();
        List<String> parts = new ArrayList<>(List.of(mission.protocolNumber(), name(details.priority())));
        served.hazards().stream().map(RadioOrders::name).forEach(parts::add);
        Optional.ofNullable(mission.hospital())
                .map(hospitals::get)
                .ifPresent(hospital -> parts.add("Hastane: " + hospital.name()));
        details.findPlace()
                .ifPresent(place -> parts.add(String.format(Locale.ROOT, "%.5f,%.5f", place.lat(), place.lon())));
        Optional.ofNullable(details.address()).ifPresent(parts::add);
        return new Order(Order.OrderKind.mission, subject, String.join(" | ", parts));
    }

    private static String name(Priority priority) {
        return switch (priority) {
            case red -> "KIRMIZI";
            case yellow -> "SARI";
            case green -> "YEŞİL";
        };
    }

    private static String name(HazardKind hazard) {
        return switch (hazard) {
            case violence -> "ŞİDDET RİSKİ";
            case fire -> "YANGIN";
            case contamination -> "TEHLİKELİ MADDE";
            // That someone at an address is infectious is not for the open air.
            case infection -> "KORUYUCU DONANIM";
            case waitForPolice -> "POLİSİ BEKLEYİN";
        };
    }
}
