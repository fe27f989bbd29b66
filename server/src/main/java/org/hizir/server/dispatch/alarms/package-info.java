/** The time limits that run on cases and missions, and the alarms for missing them. */
@NullMarked
package org.hizir.server.dispatch.alarms;

import org.jspecify.annotations.NullMarked;
