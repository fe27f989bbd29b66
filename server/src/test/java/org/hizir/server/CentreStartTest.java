package org.hizir.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.operations.imports.ImportKind;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.Events;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CentreStartTest extends CentreTest {
    @Test
    void aSecondCentreOnTheSameFolderIsRefusedAndTheFirstCarriesOn() {
        assertThatThrownBy(() -> Centre.start(settings(dataFolder, 0, null), PASSWORD, shown -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("already running");

        admin.get("/stations").ok();
    }

    @Test
    void aPortInUseIsRefusedBeforeADatabaseIsMade(@TempDir Path folder) {
        assertThatThrownBy(() -> Centre.start(settings(folder, admin.port(), null), PASSWORD, shown -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Port " + admin.port());

        assertThat(Database.existsIn(folder)).isFalse();
    }

    @Test
    void anEmptyHostDoesNotOpenEveryInterface(@TempDir Path folder) {
        var settings = new Settings(
                folder,
                "",
                0,
                0,
                null,
                null,
                new Settings.Mqtt(null, 0, null),
                List.of(),
                null,
                null,
                ZoneOffset.UTC,
                clock,
                null);

        assertThatThrownBy(() -> Centre.requireFreePort(settings)).hasMessageContaining("--host '' is not an address");
    }

    @Test
    void aCommandWorksOnTheRecordsOfARunningCentreAndItsScreensShowIt() {
        try (Events events = Events.opened(admin);
                StoredCentre records = StoredCentre.openExisting(dataFolder, null)) {
            records.save(ImportKind.stations.read(
                    "file", "id,name,lat,lon\nT,Tepe,40.1,29.1".getBytes(UTF_8), Bounds.TURKEY, ZoneOffset.UTC));

            assertThat(events.nextChanges(1)).containsExactly("station.added station/T");
        }
    }

    @Test
    void aCentreOnAnExternalDatabaseWithADamagedMapStillDispatches(@TempDir Path folder) throws IOException {
        sql.update("create database external");
        String port = sql.get("select current_setting('port') as port", row -> row.text("port"));
        String url = "jdbc:postgresql://127.0.0.1:" + port + "/external?user=hizir&password="
                + Files.readString(dataFolder.resolve("keys/database-password"));
        Files.writeString(Files.createDirectories(folder.resolve("map")).resolve("current"), "0123456789abcdef");
        List<String> shown = new ArrayList<>();

        try (Centre centre = Centre.start(settings(folder, 0, url), null, shown::add)) {
            assertThat(shown).hasSize(1);
            Client client = new Client(centre.port(), Map.of()).signIn("admin", shown.get(0));
            long caseId = client.post("/cases", "reason", "medical", "priority", "red", "lat", 40, "lon", 29)
                    .id();

            assertThat(client.get("/cases/" + caseId + "/candidates").text("method"))
                    .isEqualTo("mapFailed");
            assertThat(Database.existsIn(folder)).isFalse();
        }
    }

    @Test
    void aRealCentreHasNoDemoSwitch() {
        admin.put("/demo", "autopilot", false).refused(404, "notFound");
    }
}
