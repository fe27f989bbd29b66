/** Each unit as the board shows it, with its status, mission and position, and its trips for fuel or repair. */
@NullMarked
package org.hizir.server.dispatch.units;

import org.jspecify.annotations.NullMarked;
