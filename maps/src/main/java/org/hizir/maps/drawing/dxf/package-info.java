/**
 * Reads the DXF file format, as text or binary, and knows nothing of roads. Start at {@link DxfFile}, which hands over
 * each line and text of a drawing as a {@link Mark}.
 */
@NullMarked
package org.hizir.maps.drawing.dxf;

import org.jspecify.annotations.NullMarked;
