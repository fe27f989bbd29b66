package org.hizir.server.core.access;

import java.util.regex.Pattern;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Role;
import org.jspecify.annotations.Nullable;

/** An account. A crew's belongs to a unit, a hospital's to a hospital, and no other to either. */
record User(
        String username,
        String name,
        Role role,
        @Nullable String unit,
        @Nullable String hospital,
        boolean disabled) {
    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]*");

    User {
        username = Field.id("username", username);
        if (!USERNAME.matcher(username).matches()) {
            throw new InvalidField("username", "may hold only letters, digits and . _ @ -");
        }
        name = Field.text("name", name, Field.NAME_LENGTH);
        Field.required("role", role);
        unit = role == Role.crew ? Field.id("unit", unit) : null;
        hospital = role == Role.hospital ? Field.id("hospital", hospital) : null;
    }

    Actor asActor() {
        return new Actor(username, name, role, unit, hospital);
    }
}
