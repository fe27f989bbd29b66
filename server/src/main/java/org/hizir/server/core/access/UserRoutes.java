package org.hizir.server.core.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Role;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/users")
final class UserRoutes {
    record NewUser(
            String username,
            String password,
            Role role,
            @Nullable String name,
            @Nullable String unit,
            @Nullable String hospital) {}

    @JsonIgnoreProperties(ignoreUnknown = true) // What was read may be edited and sent back whole.
    record UserEdit(
            Role role,
            @Nullable String name,
            @Nullable String unit,
            @Nullable String hospital,
            @Nullable Boolean disabled) {}

    record NewPassword(String password) {}

    private final Users users;

    UserRoutes(Users users) {
        this.users = users;
    }

    @GetMapping
    @Requires(Permission.manageUsers)
    Page<User> listUsers(@ParameterObject Paging paging) {
        return paging.slice(users.list(), User::username);
    }

    @PostMapping
    @Requires(Permission.manageUsers)
    @ResponseStatus(HttpStatus.CREATED)
    User addUser(@RequestBody NewUser form) {
        String name = nameOr(form.name(), form.username());
        return users.add(
                new User(form.username(), name, form.role(), form.unit(), form.hospital(), false), form.password());
    }

    @PutMapping("/{username}")
    @Requires(Permission.manageUsers)
    @Operation(summary = "Edits an account. Disabling it ends its sessions and tokens")
    User editUser(@PathVariable String username, @RequestBody UserEdit edit) {
        User old = users.get(username);
        boolean disabled = requireNonNullElse(edit.disabled(), old.disabled());
        return users.update(new User(
                old.username(), nameOr(edit.name(), old.name()), edit.role(), edit.unit(), edit.hospital(), disabled));
    }

    @PutMapping("/{username}/password")
    @Requires(Permission.manageUsers)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Sets an account's password, and ends its sessions and tokens")
    void setPassword(@PathVariable String username, @RequestBody NewPassword form) {
        users.setPassword(username, form.password());
    }

    private static String nameOr(@Nullable String name, String otherwise) {
        return name == null || name.isBlank() ? otherwise : name;
    }
}
