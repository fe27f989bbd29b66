package org.hizir.server.operations.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.Test;

class StatusTest extends CentreTest {
    @Test
    void aClockThatJumpsBackIsShownAndStopsNoWork() {
        addUnits("A");
        long mission = send("A", openCase("red")).id();
        admin.get("/status").ok();
        clock.set(START.minus(Duration.ofHours(3)));
        step(mission, "departed").ok();
        openCase("red");
        assertThat(admin.get("/status").each("checks", "detail"))
                .anyMatch(detail -> detail.contains("It jumped by -108") && detail.contains("later entries"));
        assertThat(signInAs(Role.monitor).get("/metrics").body())
                .contains(
                        "hizir_trouble{part=\"clock\"} 1",
                        "hizir_trouble{part=\"database\"} 0",
                        "hizir_open{kind=\"casesWaiting\"} 1",
                        "jvm_memory_used_bytes");
    }
}
