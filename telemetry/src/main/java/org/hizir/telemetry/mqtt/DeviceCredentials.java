package org.hizir.telemetry.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Base64;
import org.hizir.base.BadInputException;
import org.hizir.base.table.TableReader;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** What a device is given once: its sign-in at the broker, and the key, in Base64, that it shares with the centre alone. */
public record DeviceCredentials(String username, String password, String key) {
    public DeviceCredentials {
        requireNonNull(password);
        if (!username.matches("[a-z]+-\\d+") || Base64.getDecoder().decode(key).length != Envelopes.KEY_BYTES) {
            throw new IllegalArgumentException("Not what the centre issued");
        }
    }

    public static DeviceCredentials read(Path file) {
        try {
            // The file is read as text, so that a byte-order mark from an editor can be dropped.
            String json = new String(TableReader.readBytes(file), UTF_8).replace("\uFEFF", "");
            return JsonMapper.shared()
                    .treeToValue(JsonMapper.shared().readTree(json).asObject(), DeviceCredentials.class);
        } catch (JacksonException e) {
            throw new BadInputException(
                    file
                            + " does not hold a device's username, password and key. Download it anew in the console, under Panels");
        }
    }

    @Override
    public String toString() {
        return username;
    }
}
