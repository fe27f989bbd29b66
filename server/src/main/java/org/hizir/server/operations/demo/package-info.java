/** What only a demo has: its made-up past, and the switch by which a visitor takes over. */
@NullMarked
package org.hizir.server.operations.demo;

import org.jspecify.annotations.NullMarked;
