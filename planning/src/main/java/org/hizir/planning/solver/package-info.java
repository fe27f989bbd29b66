/**
 * A thin layer over OR-Tools. A {@link Program} is a mixed-integer program, which SCIP solves, and a {@link Relaxation}
 * is the same without whole numbers, which GLOP solves.
 */
@NullMarked
package org.hizir.planning.solver;

import org.jspecify.annotations.NullMarked;
