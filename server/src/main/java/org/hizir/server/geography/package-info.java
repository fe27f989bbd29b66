/** The map in use, the addresses on it, and its roads as they are now. The algorithms are in the maps module. */
@NullMarked
package org.hizir.server.geography;

import org.jspecify.annotations.NullMarked;
