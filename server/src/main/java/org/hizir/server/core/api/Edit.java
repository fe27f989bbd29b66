package org.hizir.server.core.api;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hizir.server.core.platform.RecordShape;
import org.jspecify.annotations.Nullable;

/** A change to a record, as what its editor started from and what they made of it. */
public record Edit<R extends Record>(R was, R now) {
    public Edit {
        Field.required("was", was);
        Field.required("now", now);
    }

    /**
     * Lays the change over what is stored, which others may have changed meanwhile. Where both changed one field, prose
     * and lists keep the work of both, and anything else takes this later value.
     */
    public R applyTo(R stored, Class<R> type) {
        return RecordShape.build(type, part -> merge(part, part.of(was), part.of(now), part.of(stored)));
    }

    private static @Nullable Object merge(
            RecordShape.Part part, @Nullable Object was, @Nullable Object mine, @Nullable Object theirs) {
        if (Objects.equals(mine, was)) {
            return theirs;
        }
        if (Objects.equals(theirs, was) || theirs == null) {
            return mine;
        }
        if (part.component().isAnnotationPresent(FreeText.class)) {
            return mergeProse(Objects.toString(was, ""), Objects.toString(mine, ""), theirs.toString());
        }
        if (was instanceof List<?> before && mine instanceof List<?> own && theirs instanceof List<?> other) {
            return Stream.concat(
                            other.stream().filter(item -> own.contains(item) || !before.contains(item)),
                            own.stream().filter(item -> !before.contains(item) && !other.contains(item)))
                    .toList();
        }
        return mine;
    }

    private static String mergeProse(String was, String mine, String theirs) {
        String added = (mine.startsWith(was) ? mine.substring(was.length()) : mine).strip();
        // The same edit may arrive twice.
        return added.isEmpty() || ("\n" + theirs + "\n").contains("\n" + added + "\n") || theirs.equals(mine)
                ? theirs
                : theirs + "\n" + added;
    }
}
