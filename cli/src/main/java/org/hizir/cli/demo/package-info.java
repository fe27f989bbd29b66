/**
 * The made-up world around a demo centre: callers, a dispatcher, crews and hospitals, which use the HTTP API like any
 * client. Start at {@link Simulation}. The classes named {@code MadeUp…} fill the centre at the start.
 */
@NullMarked
package org.hizir.cli.demo;

import org.jspecify.annotations.NullMarked;
