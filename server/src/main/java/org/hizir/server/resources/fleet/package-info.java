/**
 * The registers of stations and units. A unit's status depends on its mission, so it and the {@code /units} routes are
 * in {@code dispatch.units}.
 */
@NullMarked
package org.hizir.server.resources.fleet;

import org.jspecify.annotations.NullMarked;
