/** Notes that are added to a case after its first report. */
@NullMarked
package org.hizir.server.dispatch.notes;

import org.jspecify.annotations.NullMarked;
