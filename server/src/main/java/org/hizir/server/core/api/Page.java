package org.hizir.server.core.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code next} is the cursor of the following part, or null at the end. */
public record Page<T>(List<T> items, @Nullable String next) {
    public static <T> Page<T> whole(List<T> items) {
        return new Page<>(items, null);
    }
}
