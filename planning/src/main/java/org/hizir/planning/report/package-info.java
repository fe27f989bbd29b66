/** A run's results as files to keep or pass on. */
@NullMarked
package org.hizir.planning.report;

import org.jspecify.annotations.NullMarked;
