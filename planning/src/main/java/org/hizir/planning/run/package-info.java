/** What every model is given, and how it tells of its progress. */
@NullMarked
package org.hizir.planning.run;

import org.jspecify.annotations.NullMarked;
