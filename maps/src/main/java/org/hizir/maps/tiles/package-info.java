/**
 * Draws a map's vector tiles at import, and serves them from one file. Start at {@link Tiles}. {@link Layers} decides
 * what is shown from which zoom on.
 */
@NullMarked
package org.hizir.maps.tiles;

import org.jspecify.annotations.NullMarked;
