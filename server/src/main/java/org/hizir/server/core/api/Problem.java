package org.hizir.server.core.api;

import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;

/** An RFC 9457 problem, with a stable {@code code} and the facts that a translation needs. */
record Problem(
        int status,
        String title,
        String detail,
        ProblemCode code,
        Map<String, String> params,
        List<FieldError> errors) {
    record FieldError(String field, String detail) {}

    static Problem of(ProblemCode code, String detail) {
        return of(new Refusal(code, detail));
    }

    static Problem of(Refusal refusal) {
        HttpStatus status = refusal.code().status;
        String detail = String.valueOf(refusal.getMessage());
        return new Problem(
                status.value(), status.getReasonPhrase(), detail, refusal.code(), refusal.params(), List.of());
    }

    static Problem of(InvalidField invalid) {
        HttpStatus status = ProblemCode.invalidFields.status;
        return new Problem(
                status.value(),
                status.getReasonPhrase(),
                String.valueOf(invalid.getMessage()),
                ProblemCode.invalidFields,
                Map.of(),
                List.of(new FieldError(invalid.field(), invalid.fault())));
    }

    /** For what HTTP itself refuses, such as a wrong method or media type. */
    static Problem of(HttpStatus status, String detail) {
        ProblemCode code = status == HttpStatus.NOT_FOUND ? ProblemCode.notFound : ProblemCode.badInput;
        return new Problem(status.value(), status.getReasonPhrase(), detail, code, Map.of(), List.of());
    }
}
