/** Tables into the registers, with a preview. Each kind of table is a {@code TableForm}. */
@NullMarked
package org.hizir.server.operations.imports;

import org.jspecify.annotations.NullMarked;
