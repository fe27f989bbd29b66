/** The trade-offs between several objectives, whatever the model. */
@NullMarked
package org.hizir.planning.pareto;

import org.jspecify.annotations.NullMarked;
