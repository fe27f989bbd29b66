package org.hizir.server.records.privacy;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Whom a request is about goes in its body, which no proxy logs. */
@RestController
@RequestMapping("/api/v1/privacy")
final class PrivacyRoutes {
    private final Retention retention;
    private final PersonalDataRequests requests;

    PrivacyRoutes(Retention retention, PersonalDataRequests requests) {
        this.retention = retention;
        this.requests = requests;
    }

    @GetMapping("/retention")
    @Requires(Permission.managePrivacy)
    Retention.Periods getRetention() {
        return retention.get();
    }

    @PutMapping("/retention")
    @Requires(Permission.managePrivacy)
    Retention.Periods setRetention(@RequestBody Retention.Periods periods) {
        return retention.set(periods);
    }

    @PostMapping("/export")
    @Requires(Permission.managePrivacy)
    @Operation(summary = "All that is held of one person")
    PersonalDataRequests.Holdings exportPerson(@RequestBody PersonalDataRequests.Subject who) {
        return requests.export(who);
    }

    @PostMapping("/erasure")
    @Requires(Permission.managePrivacy)
    @Operation(summary = "Erases it for good. The journal still verifies")
    Traces erasePerson(@RequestBody PersonalDataRequests.Subject who) {
        return requests.erase(who);
    }
}
