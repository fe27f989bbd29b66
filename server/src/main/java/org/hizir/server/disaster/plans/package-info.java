/** Regions, and runs of the planning models on them, each in a process of its own. */
@NullMarked
package org.hizir.server.disaster.plans;

import org.jspecify.annotations.NullMarked;
