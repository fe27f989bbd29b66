package org.hizir.server.vehicles.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.hizir.server.vehicles.broker.Device;
import org.hizir.server.vehicles.broker.Post;
import org.hizir.server.resources.tracking.FixSource;
import org.hizir.server.resources.tracking.Gate;
import org.hizir.telemetry.mqtt.Payload;

/** Sorts what devices send. An ambulance's position joins all other fixes, and comes back as they do. */
final class Inbox implements Post.Recipient {
    record Letter(Device from, Payload payload) {}

    private static final int ROOM = 10_000;

    private final Gate gate;

    /** Panels' states, and the positions of other services' vehicles, which are not stored. */
    private final BlockingQueue<Letter> news = new ArrayBlockingQueue<>(ROOM);

    /** These need the database. */
    private final BlockingQueue<Letter> requests = new ArrayBlockingQueue<>(ROOM / 10);

    Inbox(Gate gate) {
        this.gate = gate;
    }

    @Override
    public boolean take(Device device, Payload payload) {
        if (payload instanceof Payload.SendAmbulanceLocation location && device.kind() == Device.DeviceKind.ambulance) {
            return gate.offer(device.owner(), location.toReading(), FixSource.mqtt);
        }
        boolean isRequest = payload instanceof Payload.GetRoutes || payload instanceof Payload.SetRoute;
        return (isRequest ? requests : news).offer(new Letter(device, payload));
    }

    List<Letter> takeNews() {
        return drain(news);
    }

    List<Letter> takeRequests() {
        return drain(requests);
    }

    private static List<Letter> drain(BlockingQueue<Letter> queue) {
        List<Letter> letters = new ArrayList<>();
        queue.drainTo(letters);
        return letters;
    }
}
