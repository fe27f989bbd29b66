/** Where to place ambulances, and how many more to call in: three objectives, and the front between them. */
@NullMarked
package org.hizir.planning.ambulances;

import org.jspecify.annotations.NullMarked;
