/** How urgent a casualty is. */
@NullMarked
package org.hizir.planning.triage;

import org.jspecify.annotations.NullMarked;
