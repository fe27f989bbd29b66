package org.hizir.server.records.reports;

import static java.util.Objects.requireNonNullElse;

import org.hizir.base.Turkish;
import org.hizir.server.core.api.Field;
import org.jspecify.annotations.Nullable;

/** How many people live in a neighbourhood. Its district tells it from its namesakes. */
public record Population(@Nullable String district, String neighbourhood, int people) {
    public Population {
        district = Field.optionalText("district", district, Field.NAME_LENGTH);
        neighbourhood = Field.text("neighbourhood", neighbourhood, Field.NAME_LENGTH);
    }

    /** One spelling for a register's {@code CAFERAĞA MAH.} and the map's {@code Caferağa}. */
    public static String keyOf(@Nullable String district, String neighbourhood) {
        String name = Turkish.fold(neighbourhood).replaceFirst("\\s+(mahallesi|mahalle|mah|mh)\\.?$", "");
        return (Turkish.fold(requireNonNullElse(district, "")) + "/" + name).replaceAll("[^a-z0-9/]", "");
    }
}
