package org.hizir.server.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.Test;

class OpenApiDocumentTest extends CentreTest {
    private static final Path COMMITTED = Path.of("openapi.json");

    @Test
    void theCommittedDocumentDescribesTheRunningCentre() throws IOException {
        String served = admin.get("/openapi.json").ok().toPrettyString() + "\n";
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(COMMITTED, served);
        }
        assertThat(Files.readString(COMMITTED))
                .as("The console's types come from server/openapi.json. Run this test with -Dopenapi.update=true")
                .isEqualTo(served);
    }
}
