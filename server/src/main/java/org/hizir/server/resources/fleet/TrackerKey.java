package org.hizir.server.resources.fleet;

import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.platform.Secrets;

/** The secret by which a unit's tracker is known. Only its hash is stored. */
public record TrackerKey(String text) {
    private static final int MIN_LENGTH = 8;

    public TrackerKey {
        text = Field.text("trackerKey", text, Field.NAME_LENGTH);
        if (text.length() < MIN_LENGTH) {
            throw new InvalidField(
                    "trackerKey", "must have " + MIN_LENGTH + " characters or more: it is the tracker's password");
        }
    }

    String hash() {
        return Secrets.hash(text);
    }
}
