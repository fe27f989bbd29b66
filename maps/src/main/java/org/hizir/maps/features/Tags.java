package org.hizir.maps.features;

import java.util.Map;

/** An element's OpenStreetMap tags. A missing tag reads as empty text. */
record Tags(Map<String, String> values) {
    static final Tags NONE = new Tags(Map.of());

    /** Keeps a compact copy: a province has millions. */
    static Tags of(Map<String, String> values) {
        return values.isEmpty() ? NONE : new Tags(Map.copyOf(values));
    }

    String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** Whether the tag is there and does not say "no". */
    boolean has(String key) {
        return !get(key).isEmpty() && !get(key).equals("no");
    }

    String name() {
        return (has("name") ? get("name") : get("name:tr")).strip();
    }
}
