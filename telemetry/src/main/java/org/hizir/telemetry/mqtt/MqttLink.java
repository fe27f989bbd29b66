package org.hizir.telemetry.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.MqttClientSslConfig;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.lifecycle.MqttClientDisconnectedContext;
import com.hivemq.client.mqtt.lifecycle.MqttDisconnectSource;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import com.hivemq.client.mqtt.mqtt5.lifecycle.Mqtt5ClientDisconnectedContext;
import com.hivemq.client.mqtt.mqtt5.message.connect.Mqtt5Connect;
import com.hivemq.client.mqtt.mqtt5.message.connect.Mqtt5ConnectBuilder;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A connection to a broker that mends itself. It asks the broker to remember nothing and subscribes anew each time, so
 * that it is never connected but deaf, and nothing old is waiting for it.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failure shows as a lost connection, and senders repeat what matters.
public final class MqttLink implements AutoCloseable {
    /** Called on the link's own threads, which must not be kept waiting. */
    public interface Listener {
        void hear(String topic, byte[] payload);

        /** Told why messages do not flow, and told null when they flow again. */
        void noteTrouble(@Nullable String trouble);
    }

    private static final int KEEP_ALIVE_SECONDS = 15;

    private final Mqtt5AsyncClient client;
    private final Mqtt5Connect greeting;
    private final BrokerAddress broker;
    private final String filter;
    private final Listener listener;
    private volatile @Nullable String trouble = "Not connected yet";
    private volatile boolean closed;

    public MqttLink(BrokerAddress broker, String filter, Listener listener) {
        this.broker = broker;
        this.filter = filter;
        this.listener = listener;
        Mqtt5ConnectBuilder connect = Mqtt5Connect.builder().cleanStart(true).keepAlive(KEEP_ALIVE_SECONDS);
        greeting = broker.username().isEmpty()
                ? connect.build()
                : connect.simpleAuth()
                        .username(broker.username())
                        .password(broker.password().getBytes(UTF_8))
                        .applySimpleAuth()
                        .build();
        client = Mqtt5Client.builder()
                // The client id is random, as whoever could guess it could take this connection over.
                .identifier("hizir-" + UUID.randomUUID())
                .serverHost(broker.host())
                .serverPort(broker.port())
                .sslConfig(
                        broker.trust() == null
                                ? null
                                : MqttClientSslConfig.builder()
                                        .trustManagerFactory(broker.trust())
                                        .build())
                .addConnectedListener(context -> subscribe())
                .addDisconnectedListener(this::reconnect)
                .buildAsync();
    }

    public void open() {

        client.connect(greeting);
    }

    /** Sends a message at most once, and not at all while the broker is away. */
    public void publish(Topic topic, byte[] payload) {
        if (trouble == null) {
            client.publishWith().topic(topic.toString()).payload(payload).send();
        }
    }

    public Optional<String> findTrouble() {
        return Optional.ofNullable(trouble);
    }

    private void subscribe() {
        client.subscribeWith()
                .topicFilter(filter)
                .qos(MqttQos.AT_MOST_ONCE)
                // The callback is set with each subscription, as the client drops every listener when a session ends.
                .callback(message -> listener.hear(message.getTopic().toString(), message.getPayloadAsBytes()))
                .send()
                .whenComplete((granted, refusal) -> {
                    if (refusal == null && !closed) {
                        note(null);
                    } else {
                        note("The broker at " + broker + " refuses the subscription to " + filter);
                        client.disconnect();
                    }
                });
    }

    private void reconnect(MqttClientDisconnectedContext context) {
        if (closed) {
            return;
        }
        if (context.getCause() instanceof Mqtt5ConnAckException refusal) {
            note("The broker at " + broker + " refuses the sign-in: "
                    + refusal.getMqttMessage().getReasonCode());
        } else if (context.getSource() != MqttDisconnectSource.USER) {
            note("The broker at " + broker + " cannot be reached: "
                    + context.getCause().getMessage());
        }
        // The delay is spread at random, so that a thousand panels do not come back in the same instant.
        ((Mqtt5ClientDisconnectedContext) context)
                .getReconnector()
                .reconnect(true)
                .resubscribeIfSessionExpired(false)
                .connect(greeting)
                .delay(ThreadLocalRandom.current().nextLong(500, 1500), TimeUnit.MILLISECONDS);
    }

    private void note(@Nullable String latest) {
        boolean changed = !Objects.equals(trouble, latest);
        trouble = latest;
        if (changed && !closed) {
            listener.noteTrouble(latest);
        }
    }

    @Override
    public void close() {
        closed = true;
        client.disconnect()
                .exceptionally(wasNotConnected -> null)
                .completeOnTimeout(null, 2, TimeUnit.SECONDS)
                .join();
    }
}
