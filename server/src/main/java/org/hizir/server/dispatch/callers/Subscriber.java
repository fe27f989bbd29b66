package org.hizir.server.dispatch.callers;

import java.time.Instant;
import org.hizir.server.core.api.Field;
import org.hizir.server.dispatch.cases.Phones;
import org.jspecify.annotations.Nullable;

/** Where a number is registered. {@code asOf} is when that was last known to hold. */
public record Subscriber(
        String phone,
        @Nullable String name,
        String address,
        @Nullable Double lat,
        @Nullable Double lon,
        Instant asOf) {
    public Subscriber {
        phone = Phones.getNumber("phone", phone);
        name = Field.optionalText("name", name, Field.NAME_LENGTH);
        address = Field.text("address", address, Field.ADDRESS_LENGTH);
        Field.optionalPlace(lat, lon);
    }
}
