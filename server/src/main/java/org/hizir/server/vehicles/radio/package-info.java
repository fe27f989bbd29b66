/** The centre's side of the radio link: radio ids, the frames that a base station heard, and what it must deliver. */
@NullMarked
package org.hizir.server.vehicles.radio;

import org.jspecify.annotations.NullMarked;
