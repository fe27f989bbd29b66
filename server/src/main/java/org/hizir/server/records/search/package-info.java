/** Finding past cases and patients. */
@NullMarked
package org.hizir.server.records.search;

import org.jspecify.annotations.NullMarked;
