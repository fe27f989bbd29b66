/** Events with many casualties: who they are, where they are, and who is to be carried next. */
@NullMarked
package org.hizir.server.incidents;

import org.jspecify.annotations.NullMarked;
