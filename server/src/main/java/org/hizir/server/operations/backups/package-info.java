/** One file with all that a centre owns, made on demand or on schedule, and the way back from it. */
@NullMarked
package org.hizir.server.operations.backups;

import org.jspecify.annotations.NullMarked;
