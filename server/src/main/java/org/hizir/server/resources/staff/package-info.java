/** The staff, the roster of who is in which vehicle, and the handover between shifts. */
@NullMarked
package org.hizir.server.resources.staff;

import org.jspecify.annotations.NullMarked;
