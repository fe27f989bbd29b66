/**
 * Which units could go to a case and how soon, the road ahead of each, and how well the fleet covers the map. Start at
 * {@code UnitAdviser}.
 */
@NullMarked
package org.hizir.server.dispatch.advice;

import org.jspecify.annotations.NullMarked;
