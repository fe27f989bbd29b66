package org.hizir.server.dispatch.missions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hizir.server.core.api.Refusal;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final Instant CALLED = Instant.parse("2026-03-01T09:30:00Z");

    @Property(seed = "112", tries = 500)
    void aStepIsTakenExactlyWhenTheTimesStayInOrder(
            @ForAll @Size(12) List<Step> steps, @ForAll @Size(12) List<@IntRange(min = -2, max = 10) Integer> minutes) {
        NavigableMap<Step, Instant> taken = new TreeMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Instant time = CALLED.plusSeconds(60L * minutes.get(i));
            NavigableMap<Step, Instant> tried = new TreeMap<>(taken);
            boolean isNew = tried.put(step, time) == null;
            List<Instant> times =
                    Stream.concat(Stream.of(CALLED), tried.values().stream()).toList();
            Timeline timeline = new Timeline(CALLED, taken);

            if (isNew && times.equals(times.stream().sorted().toList())) {
                assertThat(timeline.place(step, time, CALLED, CALLED.plusSeconds(3600)))
                        .isEqualTo(time);
                taken = tried;
            } else {
                assertThatThrownBy(() -> timeline.place(step, time, CALLED, CALLED.plusSeconds(3600)))
                        .isInstanceOf(Refusal.class);
            }
        }
    }

    @Test
    void aStepWithoutATimeNeverPrecedesOneFromAClockThatIsAhead() {
        Instant ahead = CALLED.plusSeconds(40);
        Timeline timeline = new Timeline(CALLED, new TreeMap<>(Map.of(Step.departed, ahead)));

        assertThat(timeline.place(Step.onScene, null, CALLED, CALLED.plusSeconds(10)))
                .isEqualTo(ahead);
    }
}
