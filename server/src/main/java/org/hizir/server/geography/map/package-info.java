/** The imported map that is in use, and its tiles. */
@NullMarked
package org.hizir.server.geography.map;

import org.jspecify.annotations.NullMarked;
