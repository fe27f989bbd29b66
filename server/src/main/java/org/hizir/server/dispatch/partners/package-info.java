/** Other agencies and the exchange, and the signed webhooks that go to them through an outbox. */
@NullMarked
package org.hizir.server.dispatch.partners;

import org.jspecify.annotations.NullMarked;
