package org.hizir.base;

/** The input was understood but has no answer, such as two places that no road connects. */
public class NoAnswerException extends RuntimeException {
    public NoAnswerException(String message) {
        super(message);
    }
}
