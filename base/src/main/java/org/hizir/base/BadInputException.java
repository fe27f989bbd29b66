package org.hizir.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Input that cannot be used. The message is for the person who gave it: it names the cause and the remedy. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static BadInputException cannot(String verb, Object what, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file or folder"
                : cause instanceof AccessDeniedException ? "this user may not" : cause.getMessage();
        return new BadInputException("Cannot " + verb + " " + what + ": " + reason, cause);
    }
}
