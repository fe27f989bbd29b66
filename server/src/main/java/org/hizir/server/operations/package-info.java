/** Running the centre: filling its registers, backing it up, watching its health, and keeping screens up to date. */
@NullMarked
package org.hizir.server.operations;

import org.jspecify.annotations.NullMarked;
