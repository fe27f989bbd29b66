package org.hizir.server.vehicles.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.hizir.server.vehicles.broker.Device;
import org.hizir.server.vehicles.broker.DeviceMessenger;
import org.hizir.server.resources.tracking.FixSource;
import org.hizir.server.resources.tracking.FixBatcher;
import org.hizir.telemetry.mqtt.Payload;

/** Sorts what devices send. An ambulance's position joins all other fixes, and comes back as they do. */
final class DeviceChannel implements DeviceMessenger.Recipient {
    record Letter(Device from, Payload payload) {}

    private static final int ROOM = 10_000;

    private final FixBatcher batcher;

    /** Panels' states, and the positions of other services' vehicles, which are not stored. */
    private final BlockingQueue<Letter> news = new ArrayBlockingQueue<>(ROOM);

    /** These need the database. */
    private final BlockingQueue<Letter> requests = new ArrayBlockingQueue<>(ROOM / 10);

    DeviceChannel(FixBatcher batcher) {
        this.batcher = batcher;
    }

    @Override
    public boolean take(Device device, Payload payload) {
        if (payload instanceof Payload.SendAmbulanceLocation location && device.kind() == Device.DeviceKind.ambulance) {
            return batcher.offer(device.owner(), location.toReading(), FixSource.mqtt);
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
