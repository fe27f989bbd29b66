package org.hizir.server.resources.staff;

import org.hizir.server.core.api.Field;
import org.jspecify.annotations.Nullable;

/** A member of staff. {@code title} is such as physician, paramedic or driver. */
public record Person(
        String id,
        String name,
        @Nullable String title,
        @Nullable String phone) {
    public Person {
        id = Field.id("id", id);
        name = Field.text("name", name, Field.NAME_LENGTH);
        title = Field.optionalText("title", title, Field.NAME_LENGTH);
        phone = Field.optionalText("phone", phone, Field.NAME_LENGTH);
    }
}
