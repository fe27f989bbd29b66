/** The first hours after an earthquake, event by event. */
@NullMarked
package org.hizir.planning.simulation;

import org.jspecify.annotations.NullMarked;
