/**
 * Vehicles' position fixes: how they come in, which are believed, and their storing and sealing. Start at
 * {@code FixPipeline}.
 */
@NullMarked
package org.hizir.server.resources.tracking;

import org.jspecify.annotations.NullMarked;
