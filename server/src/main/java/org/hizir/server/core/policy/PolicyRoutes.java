package org.hizir.server.core.policy;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/policy")
final class PolicyRoutes {
    private final Policies policies;

    PolicyRoutes(Policies policies) {
        this.policies = policies;
    }

    @GetMapping
    @Requires(Permission.viewCases)
    @Operation(summary = "The centre's time limits, and its rules for blocked numbers and the exchange")
    Policy getPolicy() {
        return policies.get();
    }

    @PutMapping
    @Requires(Permission.editPolicy)
    Policy setPolicy(@RequestBody Policy policy) {
        return policies.set(policy);
    }
}
