/** The bridge from a fixed RFID reader to the centre. */
@NullMarked
package org.hizir.cli.tags;

import org.jspecify.annotations.NullMarked;
