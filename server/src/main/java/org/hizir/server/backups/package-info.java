/** One file with all that a centre owns, and the way back from it. */
@NullMarked
package org.hizir.server.backups;

import org.jspecify.annotations.NullMarked;
