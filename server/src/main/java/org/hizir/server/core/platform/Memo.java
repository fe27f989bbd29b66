package org.hizir.server.core.platform;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the value that was last worked out, for as long as what it was worked out from stays equal. */
public final class Memo<V> {
    private record Kept<V>(List<Object> key, V value) {}

    private volatile @Nullable Kept<V> kept;

    public V get(List<Object> key, Supplier<V> compute) {
        Kept<V> last = kept;
        if (last == null || !last.key().equals(key)) {
            last = new Kept<>(key, compute.get());
            kept = last;
        }
        return last.value();
    }
}
