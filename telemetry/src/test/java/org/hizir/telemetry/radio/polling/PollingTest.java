package org.hizir.telemetry.radio.polling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.telemetry.radio.frame.CrewAction;
import org.hizir.telemetry.radio.frame.Frame;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.frame.Order;
import org.hizir.telemetry.radio.modem.Bell202;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Both ends on a simulated channel, with the real frames' times. */
class PollingTest {
    private static final int STEP_MILLIS = 20;
    private static final int MINUTE = 60_000;
    private static final Order MISSION = new Order(Order.OrderKind.mission, 17, "2026/17 | KIRMIZI");

    private record Burst(PollingParty sender, Frame frame, long startMillis, long endMillis) {}

    private final Random random = new Random(1);
    private final List<Frame> kept = new ArrayList<>();
    private final List<Order> shown = new ArrayList<>();
    private final List<Burst> bursts = new ArrayList<>();
    private final List<PollingParty> parties = new ArrayList<>();
    private final Poller base = new Poller(
            new PollingPace(Duration.ofSeconds(15), Duration.ofSeconds(120), Duration.ofSeconds(1), 2, 0.5), kept::add);
    private @Nullable Burst onAir;
    private long now;
    private double loss;
    private boolean speech;

    private Responder addVehicle(int id, CabState cab) {
        Responder.Listener screen = new Responder.Listener() {
            @Override
            public void keep(CabState changed) {}

            @Override
            public void show(Order order) {
                shown.add(order);
            }

            @Override
            public void showReceipt(CrewAction action) {}
        };
        Responder vehicle = new Responder(id, cab, screen, random);
        parties.add(vehicle);
        return vehicle;
    }

    private void assignOne(boolean onMission, Order... orders) {
        base.assign(new Work(List.of(new Work.Vehicle(1, onMission, List.of(orders)))));
    }

    private void addFleet(int size, int onMission) {
        IntStream.rangeClosed(1, size).forEach(id -> addVehicle(id, CabState.EMPTY));
        base.assign(new Work(IntStream.rangeClosed(1, size)
                .mapToObj(id -> new Work.Vehicle(id, id <= onMission, List.of()))
                .toList()));
    }

    private void run(long millis) {
        List<PollingParty> all =
                Stream.concat(parties.stream(), Stream.of(base)).toList();
        for (long end = now + millis; now < end; now += STEP_MILLIS) {
            Burst ended = onAir;
            // The channel is heard to be clear 80 ms late.
            if (ended != null && now >= ended.endMillis() + 80) {
                onAir = null;
                ended.sender().finishSpeaking(now);
                Frame heard = Frames.decode(Frames.encode(ended.frame())).orElseThrow();
                all.stream()
                        .filter(party -> !party.equals(ended.sender()) && random.nextDouble() >= loss)
                        .forEach(party -> party.hear(heard, now));
            }
            all.forEach(this::letSpeak);
        }
    }

    private void letSpeak(PollingParty party) {
        boolean busy = speech || onAir != null;
        party.speak(busy, now).ifPresent(frame -> {
            assertThat(busy).as("sent on a busy channel").isFalse();
            Duration time = Bell202.timeOnAir(Frames.encode(frame).length, Duration.ofMillis(150));
            Burst burst = new Burst(party, frame, now, now + time.toMillis());
            bursts.add(burst);
            onAir = burst;
        });
    }

    private long countPolls(int vehicle) {
        return bursts.stream()
                .filter(burst -> burst.frame().equals(new Frame.Query(vehicle)))
                .count();
    }

    private List<CrewAction> listActions() {
        return kept.stream()
                .flatMap(frame ->
                        frame instanceof Frame.Reply reply ? Stream.ofNullable(reply.action()) : Stream.empty())
                .distinct()
                .toList();
    }

    @Test
    void aChannelHoldsTwentyFourVehiclesWithAQuarterOnMissions() {
        addFleet(24, 6);
        run(20 * MINUTE);

        assertThat(countPolls(1)).isBetween(72L, 80L);
        assertThat(countPolls(24)).isBetween(9L, 10L);
    }

    @Test
    void aFullChannelSlowsEveryoneAlikeAndStillLeavesSpeechItsShare() {
        addFleet(60, 30);
        run(30 * MINUTE);

        long restMillis = IntStream.range(1, bursts.size())
                .mapToLong(i -> bursts.get(i).startMillis() - bursts.get(i - 1).endMillis())
                .filter(pause -> pause >= 3000)
                .sum();
        assertThat((double) restMillis / now).isBetween(0.495, 0.55);
        assertThat(countPolls(60)).isGreaterThan(2);
        assertThat(countPolls(1)).isGreaterThan(5 * countPolls(60));
    }

    @Test
    void aVehicleThatFallsSilentIsRetriedOnlyAtFirst() {
        addFleet(1, 1);
        run(5000);
        loss = 1;
        run(20_000);
        assertThat(countPolls(1)).isEqualTo(1 + 3);
        run(MINUTE);
        assertThat(countPolls(1)).isEqualTo(1 + 3 + 4);
    }

    @Test
    void onABadChannelOrdersShowOnceAndStepsComeInOrderWithTheirAges() {
        Order text = new Order(Order.OrderKind.text, 3, "Arka kapıdan girin");
        Responder vehicle = addVehicle(1, CabState.EMPTY);
        loss = 0.5;
        assignOne(true, MISSION, text);
        run(10 * MINUTE);
        assertThat(shown).containsExactly(MISSION, text);

        speech = true;
        vehicle.step(CrewAction.Kind.departed, null, now);
        vehicle.step(CrewAction.Kind.leftScene, "h1", now);
        run(5 * MINUTE);
        speech = false;
        run(10 * MINUTE);

        assertThat(listActions())
                .containsExactly(
                        new CrewAction(CrewAction.Kind.departed, 17, 0),
                        new CrewAction(CrewAction.Kind.leftScene, 17, CrewAction.codeOf("H1")));
        assertThat(kept)
                .noneMatch(frame ->
                        frame instanceof Frame.Reply reply && reply.action() != null && reply.actionAgeSeconds() < 300);
        assertThat(vehicle.cab().unsent()).isEmpty();

        Responder restarted = addVehicle(1, vehicle.cab());
        restarted.hear(new Frame.Dispatch(1, text), now);
        assertThat(restarted.speak(false, now)).contains(Frame.Ack.of(1, text));
        assertThat(shown).hasSize(2);
    }

    @Test
    void anEmergencyDoesNotWaitForItsPollAndEachPressIsOneAction() {
        Responder vehicle = addVehicle(1, CabState.EMPTY);
        assignOne(false);
        run(10_000);

        vehicle.pressEmergency(now);
        run(1000);
        assertThat(listActions()).hasSize(1);
        run(10 * MINUTE);
        assertThat(listActions()).hasSize(1);
        assertThat(((Frame.Reply) kept.get(kept.size() - 1)).emergency()).isTrue();

        vehicle.pressEmergency(now);
        run(5000);
        assertThat(listActions()).hasSize(2);
    }

    @Test
    void aQueryInsideAnotherFrameOrLongPastIsNotAnswered() {
        Responder vehicle = addVehicle(1, CabState.EMPTY);
        vehicle.hear(new Frame.Query(1), 0);
        vehicle.hear(new Frame.Dispatch(2, MISSION), 100);
        assertThat(vehicle.speak(false, 200)).isEmpty();

        vehicle.hear(new Frame.Query(1), 1000);
        assertThat(vehicle.speak(false, 9000)).isEmpty();
    }
}
