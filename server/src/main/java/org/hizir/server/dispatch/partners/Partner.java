package org.hizir.server.dispatch.partners;

import java.net.URI;
import java.net.http.HttpRequest;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/** Another system that the centre trades signed webhooks with. {@code url} is where ours go. */
public record Partner(
        String id, String name, Kind kind, @Nullable String url, boolean disabled) {
    public enum Kind {
        police,
        fire,
        otherAgency,
        /** The telephone exchange. There is at most one. */
        exchange
    }

    public Partner {
        id = Field.id("id", id);
        name = Field.text("name", name, Field.NAME_LENGTH);
        url = Field.required("kind", kind) == Kind.exchange
                ? Field.optionalText("url", url, Field.ADDRESS_LENGTH)
                : Field.text("url", url, Field.ADDRESS_LENGTH);
        if (url != null) {
            try {
                HttpRequest.newBuilder(URI.create(url));
            } catch (IllegalArgumentException e) {
                throw new InvalidField("url", "must be an http or https address");
            }
        }
    }
}
