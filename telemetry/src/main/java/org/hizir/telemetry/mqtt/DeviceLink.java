package org.hizir.telemetry.mqtt;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A panel's or a vehicle's encrypted connection to the centre, through the broker. */
public final class DeviceLink implements AutoCloseable {
    private final String username;
    private final Envelopes envelopes;
    private final MqttLink link;

    /** @param troubles hears why messages do not flow or one was dropped, and nothing when they flow again */
    public DeviceLink(
            BrokerAddress broker,
            DeviceCredentials credentials,
            Consumer<Payload> listener,
            Consumer<Optional<String>> troubles) {
        username = credentials.username();
        envelopes = new Envelopes(credentials.key(), Clock.systemUTC());
        link = new MqttLink(
                broker.as(username, credentials.password()),
                Topic.Way.down.prefix(username) + "#",
                new MqttLink.Listener() {
                    private long dropped;

                    @Override
                    public void hear(String topic, byte[] payload) {
                        try {
                            listener.accept(envelopes.open(
                                    Topic.parse(topic).orElseThrow(() -> new Dropped(Dropped.DropReason.malformed)),
                                    payload));
                        } catch (Dropped e) {
                            // Drops are reported ever more seldom, so that a flood cannot fill the log.
                            if (Long.bitCount(++dropped) == 1) {
                                troubles.accept(Optional.of(
                                        "A message was dropped as " + e.reason() + " (" + dropped + " so far)"));
                            }
                        }
                    }

                    @Override
                    public void noteTrouble(@Nullable String trouble) {
                        troubles.accept(Optional.ofNullable(trouble));
                    }
                });
    }

    public void open() {
        link.open();
    }

    public void send(Payload payload) {
        Topic topic = Topic.of(username, payload);
        // Messages go one at a time, as one that was overtaken by a later one would be dropped as a replay.
        synchronized (envelopes) {
            link.publish(topic, envelopes.seal(topic, payload));
        }
    }

    public Optional<String> findTrouble() {
        return link.findTrouble();
    }

    @Override
    public void close() {
        link.close();
    }
}
