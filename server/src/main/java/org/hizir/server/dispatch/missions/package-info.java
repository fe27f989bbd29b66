/** One unit's work on one case, step by step. {@code Dispatcher} has the rules, and {@code Missions} is the store. */
@NullMarked
package org.hizir.server.dispatch.missions;

import org.jspecify.annotations.NullMarked;
