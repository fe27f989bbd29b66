/** Units' tracks over a span of time: replay, stops, distances, and GPX and GeoJSON files. */
@NullMarked
package org.hizir.server.records.replay;

import org.jspecify.annotations.NullMarked;
