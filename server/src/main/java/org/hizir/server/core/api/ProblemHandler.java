package org.hizir.server.core.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Turns every failure of a request into a problem that names its cause. */
@RestControllerAdvice
final class ProblemHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);
    /** Lost, out of room, shut down, failing, or a standby that cannot be written to. */
    private static final Pattern DATABASE_UNAVAILABLE = Pattern.compile("(08|53|57|58)...|25006");

    private static final String NULL_CHARACTER = "22021";

    @ExceptionHandler
    @Nullable
    ResponseEntity<Problem> answer(Exception failure, HttpServletResponse response) throws Exception {
        boolean databaseFailed = findCause(failure, SQLException.class).isPresent();
        if (databaseFailed && response.isCommitted()) {
            // The container then cuts the connection, so that half an export does not pass for a whole one.
            throw failure;
        }
        boolean clientLeft = !databaseFailed && DisconnectedClientHelper.isClientDisconnectedException(failure);
        if (response.isCommitted() || clientLeft) {
            return null;
        }
        Problem problem = describe(failure);
        var answer = ResponseEntity.status(problem.status()).contentType(MediaType.APPLICATION_PROBLEM_JSON);
        if (problem.status() == HttpStatus.UNAUTHORIZED.value()) {
            answer.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        if (problem.code() == ProblemCode.databaseDown || problem.code() == ProblemCode.tooMany) {
            answer.header(HttpHeaders.RETRY_AFTER, problem.params().getOrDefault("seconds", "2"));
        }
        return answer.body(problem);
    }

    private static Problem describe(Exception failure) {
        return findCause(failure, Refusal.class)
                .map(Problem::of)
                .or(() -> findCause(failure, InvalidField.class).map(Problem::of))
                .or(() -> findCause(failure, BadInputException.class)
                        .map(bad -> Problem.of(ProblemCode.badInput, String.valueOf(bad.getMessage()))))
                .or(() -> findCause(failure, SQLException.class).flatMap(ProblemHandler::describeSql))
                .or(() -> describeRequest(failure))
                .orElseGet(() -> {
                    LOG.error("A request failed", failure);
                    return Problem.of(ProblemCode.ownFault, "The centre failed at this request. Its log has the cause");
                });
    }

    private static Optional<Problem> describeSql(SQLException failure) {
        String state = failure.getSQLState();
        if (state == null || DATABASE_UNAVAILABLE.matcher(state).matches()) {
            return Optional.of(
                    Problem.of(ProblemCode.databaseDown, "The database is not available. Try again in a moment"));
        }
        return state.equals(NULL_CHARACTER)
                ? Optional.of(Problem.of(ProblemCode.badInput, "A text holds a null character"))
                : Optional.empty();
    }

    private static Optional<Problem> describeRequest(Exception failure) {
        if (failure instanceof HttpMessageNotReadableException) {
            return Optional.of(describeBody(failure));
        }
        if (failure instanceof MethodArgumentTypeMismatchException wrong) {
            return Optional.of(Problem.of(new InvalidField(wrong.getName(), mustBe(wrong.getRequiredType()))));
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            return Optional.of(Problem.of(new InvalidField(missing.getParameterName(), "is needed")));
        }
        if (failure instanceof BindException wrong && wrong.getFieldError() != null) {
            String field = wrong.getFieldError().getField();
            return Optional.of(Problem.of(new InvalidField(field, mustBe(wrong.getFieldType(field)))));
        }
        if (failure instanceof ErrorResponse refused && refused.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(refused.getStatusCode().value());
            String detail = status == HttpStatus.NOT_FOUND
                    ? "There is no such route"
                    : refused.getBody().getDetail();
            return Optional.of(Problem.of(status, requireNonNullElse(detail, status.getReasonPhrase())));
        }
        return Optional.empty();
    }

    private static Problem describeBody(Exception failure) {
        if (findCause(failure, StreamConstraintsException.class).isPresent()) {
            return Problem.of(ProblemCode.tooLarge, "The body is too large, or nested too deeply");
        }
        return findCause(failure, JacksonException.class)
                .flatMap(wrong -> wrong.getPath().stream()
                        .map(JacksonException.Reference::getPropertyName)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .flatMap(field -> findFault(wrong).map(fault -> Problem.of(new InvalidField(field, fault)))))
                .orElseGet(() -> Problem.of(ProblemCode.badInput, "The body must be one JSON object, in UTF-8"));
    }

    private static Optional<String> findFault(JacksonException wrong) {
        if (wrong instanceof UnrecognizedPropertyException) {
            return Optional.of("is not a field of this request");
        }
        if (wrong instanceof MismatchedInputException mismatch) {
            return Optional.of(mustBe(mismatch.getTargetType()));
        }
        return wrong instanceof InputCoercionException ? Optional.of("is out of range") : Optional.empty();
    }

    private static String mustBe(@Nullable Class<?> type) {
        if (type != null && type.isEnum()) {
            return "must be one of "
                    + Arrays.stream(type.getEnumConstants())
                            .map(String::valueOf)
                            .collect(Collectors.joining(", "));
        }
        return switch (type == null ? "" : type.getSimpleName()) {
            case "double", "Double" -> "must be a number";
            case "int", "Integer", "long", "Long" -> "must be a whole number";
            case "boolean", "Boolean" -> "must be true or false";
            case "Instant" -> "must be a time such as 2026-03-01T09:30:00Z";
            case "String" -> "must be text";
            default -> "has the wrong form";
        };
    }

    private static <T> Optional<T> findCause(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
