package org.hizir.server.core.api;

import java.util.Map;

/** A request that the centre will not carry out. Thrown inside a transaction, it undoes all of it. */
public final class Refusal extends RuntimeException {
    private final ProblemCode code;
    private final Map<String, String> params;

    public Refusal(ProblemCode code, String detail) {
        this(code, detail, Map.of());
    }

    /** {@code params} are the facts in the detail, for a translation to fill in. */
    public Refusal(ProblemCode code, String detail, Map<String, String> params) {
        super(detail);
        this.code = code;
        this.params = params;
    }

    public static Refusal notFound(String kind, Object id) {
        return new Refusal(ProblemCode.notFound, "There is no " + kind + " " + id);
    }

    public static Refusal idTaken(String kind, String id) {
        return new Refusal(ProblemCode.idTaken, "The " + kind + " " + id + " exists already", Map.of("id", id));
    }

    public static Refusal tooMany(String what, long seconds) {
        return new Refusal(
                ProblemCode.tooMany,
                "Too many " + what + ". Try again in " + seconds + " s",
                Map.of("seconds", Long.toString(seconds)));
    }

    public ProblemCode code() {
        return code;
    }

    Map<String, String> params() {
        return params;
    }
}
