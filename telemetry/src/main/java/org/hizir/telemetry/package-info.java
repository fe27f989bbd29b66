/**
 * What vehicles and roadside devices say, with no server or database. The packages below this one each hold a format or
 * a protocol. Trackers' messages, NMEA and GPX all become a {@link Reading}: a position that nobody has judged yet.
 */
@NullMarked
package org.hizir.telemetry;

import org.jspecify.annotations.NullMarked;
