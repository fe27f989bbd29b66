/**
 * The frames that a base station and its vehicles exchange by radio. {@link Frame} lists them, and {@link Frames} turns
 * them into bytes and back. The query and the outside of a reply follow Çağlar (2005). docs/radio.md has the layouts.
 */
@NullMarked
package org.hizir.telemetry.radio.frame;

import org.jspecify.annotations.NullMarked;
