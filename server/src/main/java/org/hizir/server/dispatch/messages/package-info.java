/** Short texts between the centre and crews, with receipts. */
@NullMarked
package org.hizir.server.dispatch.messages;

import org.jspecify.annotations.NullMarked;
