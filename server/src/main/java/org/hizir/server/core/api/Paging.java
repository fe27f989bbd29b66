package org.hizir.server.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code limit} and {@code cursor} of a request for a list. A cursor is the last item's sort key. */
public record Paging(@Nullable Integer limit, @Nullable String cursor) {
    private static final int DEFAULT_SIZE = 100;
    private static final int MAX_SIZE = 1000;

    public Paging {
        if (limit != null && limit < 1) {
            throw new InvalidField("limit", "must be 1 or more");
        }
    }

    public int size() {
        return Math.min(requireNonNullElse(limit, DEFAULT_SIZE), MAX_SIZE);
    }

    /** One more than fits, to learn whether another page follows. */
    public int rowsToFetch() {
        return size() + 1;
    }

    /** The cursor of a list that is sorted by a number, or {@code start} on its first page. */
    public long numberOr(long start) {
        try {
            return findKey().map(Long::valueOf).orElse(start);
        } catch (NumberFormatException e) {
            throw foreignCursor();
        }
    }

    /** Makes the page from up to {@link #rowsToFetch} rows that follow the cursor. */
    public <T> Page<T> page(List<T> rows, Function<T, ?> key) {
        if (rows.size() <= size()) {
            return Page.whole(rows);
        }
        byte[] last = key.apply(rows.get(size() - 1)).toString().getBytes(UTF_8);
        return new Page<>(
                rows.subList(0, size()), Base64.getUrlEncoder().withoutPadding().encodeToString(last));
    }

    /** Sorts a list that is small enough to hold whole, and takes this page of it. */
    public <T> Page<T> slice(Collection<T> all, Function<T, String> key) {
        String after = findKey().orElse("");
        return page(
                all.stream()
                        .filter(item -> key.apply(item).compareTo(after) > 0)
                        .sorted(Comparator.comparing(key))
                        .limit(rowsToFetch())
                        .toList(),
                key);
    }

    private Optional<String> findKey() {
        try {
            return Optional.ofNullable(cursor)
                    .filter(text -> !text.isEmpty())
                    .map(text -> new String(Base64.getUrlDecoder().decode(text), UTF_8));
        } catch (IllegalArgumentException e) {
            throw foreignCursor();
        }
    }

    private static InvalidField foreignCursor() {
        return new InvalidField("cursor", "must be the 'next' of an earlier page of this list");
    }
}
