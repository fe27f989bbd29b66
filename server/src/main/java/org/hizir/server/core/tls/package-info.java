/** The centre's own certificate authority and its HTTPS port, so that phones can trust it with no internet. */
@NullMarked
package org.hizir.server.core.tls;

import org.jspecify.annotations.NullMarked;
