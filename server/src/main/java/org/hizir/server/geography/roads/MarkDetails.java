package org.hizir.server.geography.roads;

import java.time.Instant;
import org.hizir.maps.routing.Mark;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/**
 * What a mark says.
 *
 * @param geometry along the road, in the direction that is meant
 * @param speedKmh how fast traffic moves in a slowdown, or on ice
 * @param endsAt null until further notice
 */
public record MarkDetails(
        Mark.Kind kind,
        GeoJson.LineString geometry,
        boolean bothWays,
        @Nullable Integer speedKmh,
        @Nullable String street,
        @Nullable String note,
        Instant startsAt,
        @Nullable Instant endsAt) {
    private static final int MIN_KMH = 3;
    private static final int MAX_KMH = 100;

    public MarkDetails {
        Field.required("kind", kind);
        Field.required("geometry", geometry).toPoints("geometry");
        if (kind == Mark.Kind.slowdown) {
            Field.required("speedKmh", speedKmh);
        } else if (kind != Mark.Kind.ice) {
            speedKmh = null;
        }
        Field.within("speedKmh", speedKmh, MIN_KMH, MAX_KMH);
        street = Field.optionalText("street", street, Field.NAME_LENGTH);
        note = Field.optionalText("note", note, Field.NOTE_LENGTH);
        if (endsAt != null && endsAt.isBefore(startsAt)) {
            throw new InvalidField("endsAt", "is before the start, at " + startsAt);
        }
    }

    Mark toMark() {
        return new Mark(kind, geometry.toPoints("geometry"), bothWays, speedKmh);
    }
}
