/** The hash-chained record of every change, which commits with the change itself, and the check of that chain. */
@NullMarked
package org.hizir.server.core.journal;

import org.jspecify.annotations.NullMarked;
