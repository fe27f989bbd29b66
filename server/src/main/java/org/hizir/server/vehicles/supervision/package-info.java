/**
 * Alarms about vehicles, such as silence, speeding or an emergency, and checks of what crews report against their
 * tracks.
 */
@NullMarked
package org.hizir.server.vehicles.supervision;

import org.jspecify.annotations.NullMarked;
