/** The time limits and rules that each centre sets for itself. */
@NullMarked
package org.hizir.server.core.policy;

import org.jspecify.annotations.NullMarked;
