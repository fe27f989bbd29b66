package org.hizir.server.core.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Argon2id with OWASP's settings: 19 MiB, two passes. */
final class Passwords {
    private static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 1000;
    private static final PasswordEncoder ARGON2 = new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);

    /** A burst of sign-ins must not fill the heap. */
    private static final Semaphore AT_ONCE = new Semaphore(2, true);

    private Passwords() {}

    static String hash(String password) {
        int length = Field.required("password", password).codePointCount(0, password.length());
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw new InvalidField("password", "must have " + MIN_LENGTH + " to " + MAX_LENGTH + " characters");
        }
        return inTurn(() -> requireNonNull(ARGON2.encode(normalize(password))));
    }

    /** Takes as long without a hash as with one, so that the time does not tell which usernames exist. */
    static boolean matches(String password, Optional<String> hash) {
        return inTurn(() -> {
            if (hash.isEmpty()) {
                ARGON2.encode(normalize(password));
                return false;
            }
            return ARGON2.matches(normalize(password), hash.get());
        });
    }

    /** Keyboards differ in how they send ş or ğ. */
    private static String normalize(String password) {
        if (!UTF_8.newEncoder().canEncode(password)) {
            throw new InvalidField("password", "holds a character that is not text");
        }
        return Normalizer.normalize(password, Normalizer.Form.NFC);
    }

    private static <T> T inTurn(Supplier<T> hashing) {
        AT_ONCE.acquireUninterruptibly();
        try {
            return hashing.get();
        } finally {
            AT_ONCE.release();
        }
    }
}
