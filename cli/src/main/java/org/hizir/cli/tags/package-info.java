/**
 * {@code hizir tags}: the bridge from a fixed RFID reader to the centre. Start at {@link TagsCommand}, which passes
 * what {@link LlrpReader} reads to {@link ScanSpool}.
 */
@NullMarked
package org.hizir.cli.tags;

import org.jspecify.annotations.NullMarked;
