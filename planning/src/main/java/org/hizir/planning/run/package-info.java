/**
 * What the three models share. A {@link PlanningJob} is one run, with its region, its time limit and the listener for its
 * progress. {@link Parameter} is the table of all their constants.
 */
@NullMarked
package org.hizir.planning.run;

import org.jspecify.annotations.NullMarked;
