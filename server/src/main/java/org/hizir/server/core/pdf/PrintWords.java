package org.hizir.server.core.pdf;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words of printed pages, from {@code print-words.properties}, and values as they are printed. */
public final class PrintWords {
    public enum PrintLanguage {
        tr,
        en
    }

    private static final String BLANK = "–";

    private final ResourceBundle words = ResourceBundle.getBundle("print-words", Locale.ROOT);
    private final PrintLanguage language;
    private final DateTimeFormatter clock;

    public PrintWords(PrintLanguage language, ZoneId zone) {
        this.language = language;
        this.clock =
                DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm:ss", Locale.ROOT).withZone(zone);
    }

    public String get(String key, @Nullable Object... values) {
        String text = words.getString(key).split(" \\| ", -1)[language == PrintLanguage.tr ? 0 : 1];
        return String.format(
                Locale.ROOT, text, Stream.of(values).map(this::show).toArray());
    }

    public PdfPages.Entry entry(String label, @Nullable Object value) {
        return new PdfPages.Entry(get(label), show(value));
    }

    /** A list has one item on each line. */
    public String show(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return get(constant.getDeclaringClass().getSimpleName() + "." + constant.name());
        }
        if (value instanceof Instant time) {
            return clock.format(time);
        }
        String text = value instanceof List<?> items
                ? items.stream().map(this::show).collect(joining("\n"))
                : Objects.toString(value, "");
        return text.isEmpty() ? BLANK : text;
    }
}
