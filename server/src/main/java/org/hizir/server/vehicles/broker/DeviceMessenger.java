package org.hizir.server.vehicles.broker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hizir.telemetry.mqtt.Dropped;
import org.hizir.telemetry.mqtt.Dropped.DropReason;
import org.hizir.telemetry.mqtt.Envelopes;
import org.hizir.telemetry.mqtt.MqttLink;
import org.hizir.telemetry.mqtt.Payload;
import org.hizir.telemetry.mqtt.Topic;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/** The centre's end of the talk with all devices. It opens what they send, seals what they are sent, and counts what it drops. */
@Component
@Scope(BeanDefinition.SCOPE_PROTOTYPE)
public final class DeviceMessenger implements AutoCloseable {
    /** Called on the link's own threads. Returns false if there is no room for the message. */
    public interface Recipient {
        boolean take(Device device, Payload payload);
    }

    private record Correspondent(Devices.Secret secret, Envelopes envelopes) {}

    private record Drop(String username, DropReason reason) {}

    private static final Logger LOG = LoggerFactory.getLogger(DeviceMessenger.class);

    private final Devices devices;
    private final BrokerHealth health;
    private final MqttLink link;
    private final Map<Drop, Long> drops = new ConcurrentHashMap<>();
    private volatile Map<String, Correspondent> correspondents = Map.of();
    private volatile Recipient recipient = (device, payload) -> false;

    DeviceMessenger(Broker broker, Devices devices, BrokerHealth health) {
        this.devices = devices;
        this.health = health;
        readDevices();
        link = new MqttLink(broker.address(), "hizir/up/#", new MqttLink.Listener() {
            private boolean wasUp;

            @Override
            public void hear(String topic, byte[] payload) {
                deliver(topic, payload);
            }

            @Override
            public void noteTrouble(@Nullable String trouble) {
                // The embedded broker is always a moment late.
                if (wasUp || (trouble != null && broker.findPort().isEmpty())) {
                    LOG.warn("{}", requireNonNullElse(trouble, "The broker is back"));
                }
                wasUp |= trouble == null;
            }
        });
    }

    public void open(Recipient recipient) {
        this.recipient = recipient;
        link.open();
    }

    /** Takes up new, replaced and revoked credentials. */
    public void readDevices() {
        Map<String, Correspondent> next = new HashMap<>();
        for (Devices.Secret secret : devices.listSecrets()) {
            Correspondent known = correspondents.get(secret.device().username());
            next.put(
                    secret.device().username(),
                    known != null && known.secret().equals(secret)
                            ? known
                            : new Correspondent(secret, new Envelopes(secret.key(), Clock.systemUTC())));
        }
        correspondents = next;
    }

    public void send(String username, Payload payload) {
        Correspondent to = correspondents.get(username);
        if (to != null) {
            Topic topic = Topic.of(username, payload);
            // One at a time, lest a later message overtake an earlier, which would then pass for a replay.
            synchronized (to.envelopes()) {
                link.publish(topic, to.envelopes().seal(topic, payload));
            }
        }
    }

    private void deliver(String topicText, byte[] envelope) {
        Topic topic = Topic.parse(topicText).orElse(null);
        Correspondent from = topic == null ? null : correspondents.get(topic.username());
        if (topic == null || from == null) {
            drop("", DropReason.unknownDevice);
            return;
        }
        try {
            Payload payload = from.envelopes().open(topic, envelope);
            Device device = from.secret().device();
            if (payload instanceof Payload.PanelStatus != (device.kind() == Device.DeviceKind.panel)) {
                drop(topic.username(), DropReason.malformed);
            } else if (!recipient.take(device, payload)) {
                drop(topic.username(), DropReason.overload);
            }
        } catch (Dropped dropped) {
            drop(topic.username(), dropped.reason());
        }
    }

    private void drop(String username, DropReason reason) {
        drops.merge(new Drop(username, reason), 1L, Long::sum);
    }

    /** Stores what was dropped since the last call, and whether the broker can be reached. */
    public void report() {
        health.recordTrouble(link.findTrouble().orElse(null));
        for (Drop drop : List.copyOf(drops.keySet())) {
            health.countDrops(drop.username(), drop.reason(), requireNonNull(drops.remove(drop)));
        }
    }

    @Override
    public void close() {
        link.close();
    }
}
