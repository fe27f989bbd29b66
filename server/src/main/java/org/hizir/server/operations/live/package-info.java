/** The stream of events that keeps every screen up to date, and who may hear which. */
@NullMarked
package org.hizir.server.operations.live;

import org.jspecify.annotations.NullMarked;
