package org.hizir.telemetry.radio.polling;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hizir.base.NoAnswerException;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.radio.frame.CrewAction;
import org.hizir.telemetry.radio.frame.Frame;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.frame.Order;
import org.jspecify.annotations.Nullable;

/** The vehicle's end. It speaks only when spoken to, except to call for help. The radio, the GPS and the crew may each use a thread. */
public final class Responder implements PollingParty {
    /** Later than this, the base has moved on to another vehicle. */
    private static final long ANSWER_WITHIN_MILLIS = 1500;
    /** Calls come one to two of these apart, at random, so that two vehicles do not collide for ever. */
    private static final long CALL_PAUSE_MILLIS = 3000;

    public interface Listener {
        /** Stores the state, which must be on disk when this returns. */
        void keep(CabState cab);

        void show(Order order);

        void showReceipt(CrewAction action);
    }

    private final int id;
    private final Listener listener;
    private final RandomGenerator random;
    private CabState cab;
    private @Nullable Reading fix;
    private @Nullable Frame question;
    private long askedMillis;
    private long nextCallMillis = Long.MIN_VALUE;

    public Responder(int id, CabState cab, Listener listener, RandomGenerator random) {
        this.id = id;
        this.cab = cab;
        this.listener = listener;
        this.random = random;
    }

    public synchronized CabState cab() {
        return cab;
    }

    public synchronized void locate(Reading reading) {
        fix = reading;
    }

    /** Acknowledges the mission, and marks the texts as read. */
    public synchronized void acknowledge(long nowMillis) {
        CabState next = cab.withAllRead();
        if (cab.mission() != null) {
            next = next.report(
                    new CrewAction(CrewAction.Kind.acknowledged, cab.mission().subject(), 0), nowMillis);
        }
        for (Order text : cab.unread()) {
            next = next.report(new CrewAction(CrewAction.Kind.textRead, text.subject(), 0), nowMillis);
        }
        change(next);
    }

    public synchronized void step(CrewAction.Kind step, @Nullable String hospital, long nowMillis) {
        Order mission = cab.mission();
        if (mission == null) {
            throw new NoAnswerException("There is no mission to take a step in");
        }
        int code = hospital == null ? 0 : CrewAction.codeOf(hospital);
        change(cab.report(new CrewAction(step, mission.subject(), code), nowMillis));
    }

    /** Each press is one alarm, however long the switch then stays on. */
    public synchronized void pressEmergency(long nowMillis) {
        CrewAction press = new CrewAction(CrewAction.Kind.emergency, random.nextInt(Frames.SHORT_IDS), 0);
        change(cab.withEmergency(true).report(press, nowMillis));
        nextCallMillis = nowMillis;
    }

    public synchronized void releaseEmergency() {
        change(cab.withEmergency(false));
    }

    @Override
    public synchronized void hear(Frame frame, long nowMillis) {
        // What looked like a query may have been the middle of this longer frame.
        if (!(frame instanceof Frame.Query)) {
            question = null;
        }
        if (frame.vehicle() != id) {
            return;
        }
        if (frame instanceof Frame.Dispatch dispatch && change(cab.receive(dispatch.order()))) {
            listener.show(dispatch.order());
        }
        if (frame instanceof Frame.Receipt receipt && change(cab.forget(receipt.action()))) {
            listener.showReceipt(receipt.action());
        }
        if (frame instanceof Frame.Query || frame instanceof Frame.Dispatch) {
            question = frame;
            askedMillis = nowMillis;
        }
    }

    @Override
    public synchronized Optional<Frame> speak(boolean channelBusy, long nowMillis) {
        if (channelBusy) {
            return Optional.empty();
        }
        Frame asked = nowMillis - askedMillis <= ANSWER_WITHIN_MILLIS ? question : null;
        question = null;
        if (asked instanceof Frame.Dispatch dispatch) {
            return Optional.of(Frame.Ack.of(id, dispatch.order()));
        }
        CabState.Pending first = cab.unsent().isEmpty() ? null : cab.unsent().get(0);
        boolean calling =
                first != null && first.action().kind() == CrewAction.Kind.emergency && nowMillis >= nextCallMillis;
        if (asked == null && !calling) {
            return Optional.empty();
        }
        int ageSeconds = first == null ? 0 : (int) ((nowMillis - first.atMillis()) / 1000);
        return Optional.of(
                new Frame.Reply(id, fix, cab.emergency(), first == null ? null : first.action(), ageSeconds));
    }

    @Override
    public synchronized void finishSpeaking(long nowMillis) {
        nextCallMillis = nowMillis + CALL_PAUSE_MILLIS + random.nextLong(CALL_PAUSE_MILLIS);
    }

    private boolean change(CabState next) {
        if (next.equals(cab)) {
            return false;
        }
        listener.keep(next);
        cab = next;
        return true;
    }
}
