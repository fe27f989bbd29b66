package org.hizir.server.dispatch.calls;

import org.hizir.server.core.roles.Role;
import org.jspecify.annotations.Nullable;

/**
 * A person's place at the telephone.
 *
 * @param takesCalls whether calls from the queue come here; a physician's and a clerk's desk get transferred ones
 * @param call the call that it is busy with
 */
public record Desk(
        String username,
        String name,
        Role role,
        @Nullable String sipUri,
        boolean takesCalls,
        boolean ready,
        @Nullable Long call) {}
