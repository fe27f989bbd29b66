package org.hizir.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;

class ModulesTest {
    @Test
    void capabilitiesDependOnEachOtherWithoutCycles() {
        ApplicationModules modules =
                ApplicationModules.of(CentreApplication.class).verify();

        assertThat(modules.getModuleByName("dispatch")).isPresent();
    }
}
