package org.hizir.server.dispatch.cases;

import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/** Where a transfer goes: to a hospital, or to an address such as the patient's home. */
public record Destination(
        @Nullable String hospital,
        @Nullable String address,
        @Nullable Double lat,
        @Nullable Double lon) {
    public Destination {
        hospital = Field.optionalText("hospital", hospital, Field.NAME_LENGTH);
        address = Field.optionalText("address", address, Field.ADDRESS_LENGTH);
        Field.optionalPlace(lat, lon);
        if (hospital == null && address == null) {
            throw new InvalidField("destination", "needs a hospital or an address");
        }
    }

    public Optional<Point> findPlace() {
        return lat == null || lon == null ? Optional.empty() : Optional.of(new Point(lat, lon));
    }
}
