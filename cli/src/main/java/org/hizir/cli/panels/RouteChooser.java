package org.hizir.cli.panels;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.hizir.telemetry.mqtt.DeviceLink;
import org.hizir.telemetry.mqtt.Payload;
import org.hizir.telemetry.mqtt.Payload.ListRoutes;
import org.jspecify.annotations.Nullable;

/** A vehicle's questions to the centre. Each is repeated until it is answered. */
final class RouteChooser {
    private final BlockingQueue<ListRoutes> answers = new ArrayBlockingQueue<>(16);

    void hear(Payload payload) {
        if (payload instanceof ListRoutes answer) {
            answers.offer(answer);
        }
    }

    Optional<List<String>> findRoutes(DeviceLink link, int seconds) {
        return ask(link, new Payload.GetRoutes(), answer -> true, seconds).map(ListRoutes::routes);
    }

    /** Returns whether the centre has confirmed it. */
    boolean choose(DeviceLink link, @Nullable String route, int seconds) {
        return ask(link, new Payload.SetRoute(route), answer -> Objects.equals(answer.chosen(), route), seconds)
                .isPresent();
    }

    private synchronized Optional<ListRoutes> ask(
            DeviceLink link, Payload question, Predicate<ListRoutes> fits, int seconds) {
        answers.clear();
        try {
            for (int tries = 0; tries < seconds; tries++) {
                link.send(question);
                ListRoutes answer = answers.poll(1, TimeUnit.SECONDS);
                if (answer != null && fits.test(answer)) {
                    return Optional.of(answer);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }
}
