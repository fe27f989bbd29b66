/**
 * Generates made-up maps as OpenStreetMap files: {@link Town} for the demo and for tests, and {@link Province}, of any
 * size, for measuring.
 */
@NullMarked
package org.hizir.maps.town;

import org.jspecify.annotations.NullMarked;
