/** Vehicles on the road: watching over them, reaching them by radio, and warning the drivers ahead of them. */
@NullMarked
package org.hizir.server.vehicles;

import org.jspecify.annotations.NullMarked;
