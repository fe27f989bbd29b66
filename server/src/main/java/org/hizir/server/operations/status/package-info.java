/** What the centre is, and whether each part of it works, for people and for Prometheus. */
@NullMarked
package org.hizir.server.operations.status;

import org.jspecify.annotations.NullMarked;
