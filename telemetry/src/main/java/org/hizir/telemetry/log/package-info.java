/** Reads the log that a vehicle kept of its own track, as NMEA or GPX. Start at {@link TrackLog}. */
@NullMarked
package org.hizir.telemetry.log;

import org.jspecify.annotations.NullMarked;
