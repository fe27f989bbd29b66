package org.hizir.server.core.policy;

import java.util.regex.Pattern;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

public final class SipUris {
    /** No space, bracket or line break, so that it cannot leave the header that it is written into. */
    private static final Pattern SIP_URI =
            Pattern.compile("sips?:([\\w.!~*'()&=+$%-]+@)?([A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(;[\\w.=-]+)*");

    private SipUris() {}

    public static @Nullable String optional(String field, @Nullable String typed) {
        String uri = Field.optionalText(field, typed, Field.NAME_LENGTH);
        if (uri != null && !SIP_URI.matcher(uri).matches()) {
            throw new InvalidField(field, "must be a SIP address such as sip:201@10.0.0.5");
        }
        return uri;
    }
}
