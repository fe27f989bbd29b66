/** What was reported, and the queue of cases. {@code CaseRoutes} shows a case's whole way in order. */
@NullMarked
package org.hizir.server.dispatch.cases;

import org.jspecify.annotations.NullMarked;
