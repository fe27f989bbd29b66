/** Desks and the queue of calls, and the telephone exchange by SIP or webhook. Start at {@code Switchboard}. */
@NullMarked
package org.hizir.server.dispatch.calls;

import org.jspecify.annotations.NullMarked;
