/** Whom a free ambulance fetches, and where it takes them. A live incident and the simulation both decide here. */
@NullMarked
package org.hizir.planning.transport;

import org.jspecify.annotations.NullMarked;
