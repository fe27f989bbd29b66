package org.hizir.maps.features;

/** A name beside the one on the sign: a local or short one, a road number, or one that it had before. */
public record OtherName(String name, boolean former) {}
