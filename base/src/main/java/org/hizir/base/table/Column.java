package org.hizir.base.table;

import java.util.List;
import org.hizir.base.Turkish;

/** A column that a table may have, under the product's name for it or under other headings that people use. */
public record Column(String name, boolean required, List<String> otherHeadings) {
    public static final Column ID = required("id", "Kod", "Kodu");
    public static final Column NAME = required("name", "Ad", "Adı", "İsim");
    public static final Column LAT = required("lat", "latitude", "Enlem");
    public static final Column LON = required("lon", "lng", "longitude", "Boylam");

    public static Column required(String name, String... otherHeadings) {
        return new Column(name, true, List.of(otherHeadings));
    }

    public static Column optional(String name, String... otherHeadings) {
        return new Column(name, false, List.of(otherHeadings));
    }

    public Column asOptional() {
        return new Column(name, false, otherHeadings);
    }

    public boolean isHeaded(String heading) {
        String key = key(heading);
        return key(name).equals(key)
                || otherHeadings.stream().anyMatch(other -> key(other).equals(key));
    }

    private static String key(String heading) {
        return Turkish.fold(heading).replaceAll("[^a-z0-9]", "");
    }
}
