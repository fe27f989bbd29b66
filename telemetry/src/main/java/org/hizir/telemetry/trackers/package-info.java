/** Reads what the tracker apps OsmAnd, Traccar Client and OwnTracks send. It is all in {@link TrackerMessage}. */
@NullMarked
package org.hizir.telemetry.trackers;

import org.jspecify.annotations.NullMarked;
