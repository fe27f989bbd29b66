/** The choice of a hospital, pre-alerts to it, and its list of arrivals. */
@NullMarked
package org.hizir.server.dispatch.admissions;

import org.jspecify.annotations.NullMarked;
