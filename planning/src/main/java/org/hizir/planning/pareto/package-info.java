/**
 * Finds the solutions of which none beats another on every objective, whatever the model. It is all in
 * {@link Augmecon}.
 */
@NullMarked
package org.hizir.planning.pareto;

import org.jspecify.annotations.NullMarked;
