/** The tables that describe a district and the earthquakes that may strike it. */
@NullMarked
package org.hizir.planning.region;

import org.jspecify.annotations.NullMarked;
