/** Decodes NMEA 0183, the text that GPS receivers write. Start at {@link NmeaDecoder}. */
@NullMarked
package org.hizir.telemetry.nmea;

import org.jspecify.annotations.NullMarked;
