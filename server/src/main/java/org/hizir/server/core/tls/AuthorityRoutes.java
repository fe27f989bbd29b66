package org.hizir.server.core.tls;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.roles.Open;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class AuthorityRoutes {
    private final Settings settings;

    AuthorityRoutes(Settings settings) {
        this.settings = settings;
    }

    @GetMapping("/hizir.crt")
    @Open
    @Operation(
            summary =
                    "The certificate that a phone must trust to reach the centre over HTTPS. Compare its fingerprint with the one that serve prints")
    ResponseEntity<byte[]> getAuthority() {
        if (settings.tls() == null && settings.mqtt().tls() == null) {
            throw new Refusal(
                    ProblemCode.notFound,
                    "This centre has no TLS of its own. Start it with --tls-port or --mqtt-tls-port");
        }
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf("application/x-x509-ca-cert"))
                .body(Authority.open(settings.dataFolder()).getCertificate());
    }
}
