/** Work that is arranged ahead, and becomes a case shortly before it is due. */
@NullMarked
package org.hizir.server.dispatch.bookings;

import org.jspecify.annotations.NullMarked;
