package org.hizir.server.vehicles.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.hizir.server.resources.tracking.FixBatcher;
import org.hizir.server.resources.tracking.FixSource;
import org.hizir.server.vehicles.broker.Device;
import org.hizir.server.vehicles.broker.DeviceMessenger;
import org.hizir.telemetry.mqtt.Payload;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/**
 * The controller's line to panels and vehicles. It sorts what they send, and answers drivers' requests about corridors.
 * An ambulance's position joins all other fixes, and reaches the controller as they do.
 */
@Component
@Scope(BeanDefinition.SCOPE_PROTOTYPE)
final class DeviceChannel {
    record Received(Device from, Payload payload) {}

    private static final int QUEUE_LENGTH = 10_000;

    private final DeviceMessenger messenger;
    private final FixBatcher batcher;
    private final Journeys journeys;

    /** Panels' states, and the positions of other services' vehicles, which are not stored. */
    private final BlockingQueue<Received> news = new ArrayBlockingQueue<>(QUEUE_LENGTH);

    /** Drivers' requests, which need the database. */
    private final BlockingQueue<Received> requests = new ArrayBlockingQueue<>(QUEUE_LENGTH / 10);

    DeviceChannel(DeviceMessenger messenger, FixBatcher batcher, Journeys journeys) {
        this.messenger = messenger;
        this.batcher = batcher;
        this.journeys = journeys;
    }

    void open() {
        messenger.open(this::sort);
    }

    private boolean sort(Device device, Payload payload) {
        if (payload instanceof Payload.SendAmbulanceLocation location && device.kind() == Device.DeviceKind.ambulance) {
            return batcher.offer(device.owner(), location.toReading(), FixSource.mqtt);
        }
        boolean isRequest = payload instanceof Payload.GetRoutes || payload instanceof Payload.SetRoute;
        return (isRequest ? requests : news).offer(new Received(device, payload));
    }

    List<Received> takeNews() {
        return drain(news);
    }

    /** Returns the devices that have chosen a corridor or asked for the list, each of which awaits an answer. */
    List<Device> saveCorridorChoices() {
        List<Received> taken = drain(requests);
        for (Received request : taken) {
            if (request.payload() instanceof Payload.SetRoute choice) {
                journeys.choose(
                        request.from(),
                        choice.route() == null ? null : choice.route().replace('\0', ' '));
            }
        }
        return taken.stream().map(Received::from).distinct().toList();
    }

    void sendCorridors(List<Device> devices, List<String> corridors) {
        for (Device device : devices) {
            send(
                    device.username(),
                    new Payload.ListRoutes(
                            corridors, journeys.findChoice(device).orElse(null)));
        }
    }

    void send(String username, Payload payload) {
        messenger.send(username, payload);
    }

    void readCredentials() {
        messenger.readDevices();
    }

    void reportHealth() {
        messenger.report();
    }

    void close() {
        messenger.close();
    }

    private static List<Received> drain(BlockingQueue<Received> queue) {
        List<Received> messages = new ArrayList<>();
        queue.drainTo(messages);
        return messages;
    }
}
