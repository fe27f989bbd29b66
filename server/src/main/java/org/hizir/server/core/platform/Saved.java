package org.hizir.server.core.platform;

import java.util.Optional;

/** What saving a record came to. */
public enum Saved {
    added,
    updated,
    unchanged;

    public static <T> Saved comparing(Optional<T> before, T after) {
        return before.map(old -> old.equals(after) ? unchanged : updated).orElse(added);
    }
}
