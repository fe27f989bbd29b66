package org.hizir.server.testing;

import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A live stream, read as a console reads it. */
public final class Events implements AutoCloseable {
    public record Event(String name, String id, JsonNode data) {}

    private final BlockingQueue<Event> received = new LinkedBlockingQueue<>();
    private final Map<String, String> fields = new HashMap<>();
    private final CompletableFuture<?> response;
    private volatile Flow.Subscription subscription;

    public Events(Client client) {
        response = Client.HTTP.sendAsync(
                client.builder("/api/v1/events").build(),
                HttpResponse.BodyHandlers.fromLineSubscriber(new Flow.Subscriber<>() {
                    @Override
                    public void onSubscribe(Flow.Subscription opened) {
                        subscription = opened;
                        opened.request(Long.MAX_VALUE);
                    }

                    @Override
                    public void onNext(String line) {
                        read(line);
                    }

                    @Override
                    public void onError(Throwable cutOff) {}

                    @Override
                    public void onComplete() {}
                }));
    }

    /** A stream that the centre has greeted, and so will send all that happens from now on. */
    public static Events opened(Client client) {
        Events events = new Events(client);
        events.next("heartbeat");
        return events;
    }

    private void read(String line) {
        if (line.isEmpty()) {
            received.add(new Event(
                    fields.get("event"), fields.get("id"), JsonMapper.shared().readTree(fields.get("data"))));
            fields.clear();
        } else {
            fields.put(
                    line.substring(0, line.indexOf(':')),
                    line.substring(line.indexOf(':') + 1).strip());
        }
    }

    public Event next() {
        await().pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofSeconds(30))
                .until(() -> !received.isEmpty());
        return received.remove();
    }

    public Event next(String name) {
        return Stream.generate(this::next)
                .limit(1000)
                .filter(event -> event.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The next changes, each as its action and subject. */
    public List<String> nextChanges(int count) {
        return Stream.generate(() -> next("change").data())
                .limit(count)
                .map(change -> change.get("action").asString() + " "
                        + change.get("subject").asString())
                .toList();
    }

    public boolean hasEnded() {
        return response.isDone();
    }

    @Override
    public void close() {
        subscription.cancel();
    }
}
