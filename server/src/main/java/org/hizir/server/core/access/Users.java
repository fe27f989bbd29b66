package org.hizir.server.core.access;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.base.BadInputException;
import org.hizir.base.Turkish;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The accounts. None is ever removed, because the journal names them. */
@Component
public final class Users {
    private static final String ADMIN = "admin";

    private final Sql sql;
    private final Journal journal;

    public Users(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    /** Gives a new centre its {@code admin}. Returns the password if one had to be generated. */
    public Optional<String> addFirstAdmin(@Nullable String chosenPassword) {
        return sql.transaction(Sql.Lock.accounts, () -> {
            if (sql.exists("select from users limit 1")) {
                return Optional.empty();
            }
            String password = requireNonNullElse(chosenPassword, Secrets.generate());
            try {
                add(new User(ADMIN, ADMIN, Role.admin, null, null, false), password);
            } catch (InvalidField weak) {
                throw new BadInputException("HIZIR_ADMIN_PASSWORD " + weak.fault(), weak);
            }
            return chosenPassword == null ? Optional.of(password) : Optional.empty();
        });
    }

    /** Replaces a forgotten password with a generated one, which it returns. */
    public String resetPassword(String username) {
        String password = Secrets.generate();
        setPassword(username, password);
        return password;
    }

    List<User> list() {
        return sql.list("select * from users", User.class);
    }

    User get(String username) {
        return find(username).orElseThrow(() -> Refusal.notFound("user", username));
    }

    /** Letter case and Turkish letters do not tell usernames apart: Caps Lock must not keep anyone out. */
    private Optional<User> find(String username) {
        return sql.find("select * from users where folded = ?", User.class, Turkish.fold(username.strip()));
    }

    Optional<User> findByPassword(String username, String password) {
        Optional<User> user = find(username).filter(found -> !found.disabled());
        Optional<String> hash = user.map(found -> sql.get(
                "select password_hash from users where username = ?",
                row -> row.text("password_hash"),
                found.username()));
        return Passwords.matches(password, hash) ? user : Optional.empty();
    }

    User add(User user, String password) {
        String hash = Passwords.hash(password);
        return sql.transaction(Sql.Lock.accounts, () -> {
            if (find(user.username()).isPresent()) {
                throw Refusal.idTaken("user", user.username());
            }
            requireOwner(user);
            sql.update(
                    "insert into users (username, folded, name, role, unit, hospital, password_hash) values (?, ?, ?, ?, ?, ?, ?)",
                    user.username(),
                    Turkish.fold(user.username()),
                    user.name(),
                    user.role(),
                    user.unit(),
                    user.hospital(),
                    hash);
            record("added", user);
            return user;
        });
    }

    User update(User user) {
        return sql.transaction(Sql.Lock.accounts, () -> {
            requireOwner(user);
            sql.update(
                    "update users set name = ?, role = ?, unit = ?, hospital = ?, disabled = ? where username = ?",
                    user.name(),
                    user.role(),
                    user.unit(),
                    user.hospital(),
                    user.disabled(),
                    user.username());
            if (!sql.exists("select from users where role = 'admin' and not disabled")) {
                throw new Refusal(ProblemCode.lastAdmin, "The centre needs an administrator. Make another one first");
            }
            if (user.disabled()) {
                signOutEverywhere(user);
            }
            record("updated", user);
            return user;
        });
    }

    /** Whoever knew the old password may hold a session or a token, so all of those end. */
    User setPassword(String username, String password) {
        String hash = Passwords.hash(password);
        return sql.transaction(Sql.Lock.accounts, () -> {
            User user = get(username);
            sql.update("update users set password_hash = ? where username = ?", hash, user.username());
            signOutEverywhere(user);
            journal.record("user", user.username(), "passwordSet", Map.of());
            return user;
        });
    }

    private void signOutEverywhere(User user) {
        sql.update("delete from credentials where username = ?", user.username());
    }

    private void requireOwner(User user) {
        if (user.unit() != null && !sql.exists("select from units where id = ?", user.unit())) {
            throw new InvalidField("unit", "'" + user.unit() + "' is not a unit");
        }
        if (user.hospital() != null && !sql.exists("select from hospitals where id = ?", user.hospital())) {
            throw new InvalidField("hospital", "'" + user.hospital() + "' is not a hospital");
        }
    }

    private void record(String verb, User user) {
        record Rights(
                Role role, @Nullable String unit, @Nullable String hospital, boolean disabled) {}
        var rights = new Rights(user.role(), user.unit(), user.hospital(), user.disabled());
        journal.record("user", user.username(), verb, rights, Map.of("name", user.name()));
    }
}
