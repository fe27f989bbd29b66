package org.hizir.server.dispatch.partners;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Memo;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;

/** Sends what is due in the outbox. A partner that is slow or dead holds up no other. */
@Component
final class WebhookSender {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final WebhookOutbox outbox;
    private final Memo<HttpClient> http = new Memo<>();

    WebhookSender(WebhookOutbox outbox, Jobs jobs) {
        this.outbox = outbox;
        jobs.assign(Job.webhooks, () -> outbox.claimDue().forEach(this::send));
    }

    private void send(WebhookOutbox.DueWebhook webhook) {
        byte[] body = webhook.body().getBytes(UTF_8);
        long timestamp = Instant.now().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(URI.create(webhook.url()))
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("webhook-id", webhook.messageId())
                .header("webhook-timestamp", Long.toString(timestamp))
                .header("webhook-signature", Signatures.sign(webhook.secret(), webhook.messageId(), timestamp, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        // Made on first use, as loading TLS would slow every start. If recording fails, the lease brings another try.
        var unused = http.get(
                        List.of(),
                        () -> HttpClient.newBuilder()
                                .version(HttpClient.Version.HTTP_1_1)
                                .connectTimeout(TIMEOUT)
                                .build())
                .sendAsync(request, HttpResponse.BodyHandlers.discarding())
                .handle((answer, failure) -> failure != null
                        ? NestedExceptionUtils.getMostSpecificCause(failure)
                                .getClass()
                                .getSimpleName()
                        : answer.statusCode() / 100 == 2 ? null : "HTTP " + answer.statusCode())
                .thenAccept(error -> outbox.settle(webhook, error));
    }
}
