package org.hizir.maps.drawing.dxf;

import org.hizir.base.BadInputException;

/** Why a drawing cannot be used, worded to follow the file's name. */
public final class DrawingException extends BadInputException {
    public DrawingException(String message) {
        super(message);
    }
}
