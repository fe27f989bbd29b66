/**
 * Driving times, routes with spoken instructions, and coverage, under the hour's speeds and the dispatchers' marks.
 * Start at {@link Roads}. GraphHopper reads and stores the roads ({@link RoadGraph}, which also defines <i>edge</i> and
 * <i>arc</i>), and every answer comes from our own {@link Search}. docs/routes.md lists the classes by job.
 */
@NullMarked
package org.hizir.maps.routing;

import org.jspecify.annotations.NullMarked;
