package org.hizir.maps.search;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of an address that follows the street. Either name is empty where the map does not tell it. */
record Locality(String neighbourhood, String district) {
    static final Locality UNKNOWN = new Locality("", "");

    String label(String name) {
        return Stream.of(name, neighbourhood, district)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
