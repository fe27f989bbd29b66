package org.hizir.server.dispatch.forms;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.Turkish;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/** An entry of ICD-10. */
public record Diagnosis(String code, String name) {
    private static final Pattern CODE = Pattern.compile("([A-Z]\\d\\d)\\.?(\\d{1,2})?");

    public Diagnosis {
        code = toCode("code", code);
        name = Field.text("name", name, Field.ADDRESS_LENGTH);
    }

    /** Without the dagger or asterisk that the printed list adds, and with its full stop. Scanned lists have l for 1. */
    static String toCode(String field, @Nullable String typed) {
        Matcher code = CODE.matcher(Turkish.fold(Field.text(field, typed, Field.NAME_LENGTH))
                .replace(".l", ".1")
                .toUpperCase(Locale.ROOT)
                .replaceAll("[†*+ ]", ""));
        if (!code.matches()) {
            throw new InvalidField(field, "'" + typed + "' is not an ICD-10 code such as I21.9");
        }
        return code.group(1) + (code.group(2) == null ? "" : "." + code.group(2));
    }
}
