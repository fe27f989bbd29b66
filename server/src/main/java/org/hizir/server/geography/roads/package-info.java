/** Routes on the roads as they are now, under the centre's marks (closures, ice, slowdowns) and its table of speeds. */
@NullMarked
package org.hizir.server.geography.roads;

import org.jspecify.annotations.NullMarked;
