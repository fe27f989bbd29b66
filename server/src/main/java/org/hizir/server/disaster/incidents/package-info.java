/**
 * Events with many casualties: who they are, where they are, and who is to be carried next. Start at
 * {@code TagRecorder} and {@code TransportPlanner}.
 */
@NullMarked
package org.hizir.server.disaster.incidents;

import org.jspecify.annotations.NullMarked;
