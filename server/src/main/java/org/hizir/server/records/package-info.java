/** Looking back at what was recorded, proving it, and erasing it. */
@NullMarked
package org.hizir.server.records;

import org.jspecify.annotations.NullMarked;
