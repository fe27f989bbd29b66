package org.hizir.server.records.search;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Pattern;
import org.hizir.base.Turkish;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/** An ICD-10 code or the start of one. The empty one stands for any diagnosis. */
public record DiagnosisPrefix(String code) {
    private static final Pattern START = Pattern.compile("([A-Z]\\d{0,4})?");

    public static DiagnosisPrefix read(String field, @Nullable String typed) {
        String text = requireNonNullElse(Field.optionalText(field, typed, Field.NAME_LENGTH), "");
        String code = Turkish.fold(text).toUpperCase(Locale.ROOT).replaceAll("(?<=\\w)[. †*+]", "");
        if (!START.matcher(code).matches()) {
            throw new InvalidField(field, "'" + text + "' is not an ICD-10 code such as I21.9, or the start of one");
        }
        return new DiagnosisPrefix(code.replaceFirst("^(...)(.)", "$1.$2"));
    }

    /** For the {@code words} of {@code case_entries}. */
    public String toQuery() {
        return "d" + code.replace(".", "").toLowerCase(Locale.ROOT) + ":*";
    }
}
