package org.hizir.server.core.api;

import org.hizir.base.BadInputException;

/** A value that one named field cannot take. */
public final class InvalidField extends BadInputException {
    private final String field;
    private final String fault;

    /** {@code fault} completes a sentence that starts with the field's name. */
    public InvalidField(String field, String fault) {
        super(field + " " + fault);
        this.field = field;
        this.fault = fault;
    }

    public String field() {
        return field;
    }

    public String fault() {
        return fault;
    }
}
