package org.hizir.server.geography.addresses;

import org.hizir.server.core.api.Field;
import org.jspecify.annotations.Nullable;

/** A landmark of the centre's own or, with {@code street}, another name for the street of that name at this point. */
public record LocalName(
        String id,
        String name,
        double lat,
        double lon,
        @Nullable String street) {
    public LocalName {
        id = Field.id("id", id);
        name = Field.text("name", name, Field.NAME_LENGTH);
        Field.place(lat, lon);
        street = Field.optionalText("street", street, Field.NAME_LENGTH);
    }
}
