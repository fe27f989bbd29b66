/** Figures on calls, response times, outcomes and diagnoses, and their export as tables. */
@NullMarked
package org.hizir.server.records.reports;

import org.jspecify.annotations.NullMarked;
