/**
 * Reads an OpenStreetMap file, PBF or XML, into the roads, houses, landmarks and regions from which tiles and the
 * address search are built. Start at {@link Features}. {@link Tagging} says what each tag means.
 */
@NullMarked
package org.hizir.maps.features;

import org.jspecify.annotations.NullMarked;
