package org.hizir.server.core.roles;

import java.security.Principal;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** The signed-in person, or the program that acts under their token. */
public record Actor(
        String username,
        String name,
        Role role,
        @Nullable String unit,
        @Nullable String hospital) implements Principal {

    /** Stands for the centre itself and for its command line. No username can look like it. */
    private static final String NOBODY = "(centre)";

    /** The username of whoever this thread is working for. */
    public static String currentUsername() {
        Authentication signedIn = SecurityContextHolder.getContext().getAuthentication();
        return signedIn != null && signedIn.getPrincipal() instanceof Actor actor ? actor.username() : NOBODY;
    }

    /** Refuses a crew any unit but its own. */
    public void requireOwnUnit(String id) {
        if (unit != null && !unit.equals(id)) {
            throw new Refusal(ProblemCode.forbidden, "A crew speaks only for its own unit");
        }
    }

    /** Whether this is the account of some other hospital. */
    public boolean isOfAnotherHospital(@Nullable String id) {
        return hospital != null && !hospital.equals(id);
    }

    public boolean may(Permission permission) {
        return permission.isHeldBy(role);
    }

    @Override
    public String getName() {
        return username;
    }
}
