/**
 * What every module uses: a {@link Point} on the earth, {@link Turkish} text, {@link DurableFiles}, and the two errors
 * that users see, {@link BadInputException} and {@link NoAnswerException}.
 */
@NullMarked
package org.hizir.base;

import org.jspecify.annotations.NullMarked;
