/** Whether each part of the centre works, for people and for Prometheus. */
@NullMarked
package org.hizir.server.status;

import org.jspecify.annotations.NullMarked;
