/**
 * Whom a free ambulance fetches, and where it takes them. Start at {@link Allocator}, which decides for a live incident
 * and for the simulation alike.
 */
@NullMarked
package org.hizir.planning.transport;

import org.jspecify.annotations.NullMarked;
