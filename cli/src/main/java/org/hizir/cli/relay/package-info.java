/** What the programs share that stand between a device and the centre. */
@NullMarked
package org.hizir.cli.relay;

import org.jspecify.annotations.NullMarked;
