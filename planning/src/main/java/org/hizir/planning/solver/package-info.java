/** The little that the models need of OR-Tools. */
@NullMarked
package org.hizir.planning.solver;

import org.jspecify.annotations.NullMarked;
