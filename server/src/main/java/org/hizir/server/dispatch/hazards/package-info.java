/** Dangers to a crew, of one case or of an address. */
@NullMarked
package org.hizir.server.dispatch.hazards;

import org.jspecify.annotations.NullMarked;
