/**
 * Turns a municipality's CAD drawing into a named road network, which is saved as OpenStreetMap data. Start at
 * {@link RoadDrawing}: it places the drawing on the earth, joins its lines ({@link StrokeJoiner}) and names them from
 * its labels ({@link LinkNamer}).
 */
@NullMarked
package org.hizir.maps.drawing;

import org.jspecify.annotations.NullMarked;
