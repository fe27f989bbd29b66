/** Finding an address among the map's places and the centre's own names for them. */
@NullMarked
package org.hizir.server.geography.addresses;

import org.jspecify.annotations.NullMarked;
