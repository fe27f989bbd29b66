/** Which field hospitals to prepare: Benders' decomposition, in one search tree. */
@NullMarked
package org.hizir.planning.sites;

import org.jspecify.annotations.NullMarked;
