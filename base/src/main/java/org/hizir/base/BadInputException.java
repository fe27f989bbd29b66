package org.hizir.base;

/** Input that cannot be used. The message is for the person who gave it: it names the cause and the remedy. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
