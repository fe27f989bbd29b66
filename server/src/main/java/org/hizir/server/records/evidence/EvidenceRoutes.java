package org.hizir.server.records.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Map;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.pdf.PrintWords;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.geography.map.CurrentMap;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1")
final class EvidenceRoutes {
    private final EvidenceCollector collector;
    private final SigningKey key;
    private final CurrentMap map;
    private final ZoneId zone;

    EvidenceRoutes(EvidenceCollector collector, SigningKey key, CurrentMap map, Settings settings) {
        this.collector = collector;
        this.key = key;
        this.map = map;
        this.zone = settings.timeZone();
    }

    @GetMapping("/cases/{id}/evidence.zip")
    @Requires(Permission.exportEvidence)
    @Operation(
            summary =
                    "A signed file for a complaint: a PDF of the timeline, crews and tracks, and the data behind it. 'hizir verify' checks it")
    void exportEvidence(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "tr") PrintWords.PrintLanguage language,
            HttpServletResponse response)
            throws IOException {
        Evidence evidence = collector.gather(actor, id);
        byte[] file = SignedFile.write(
                Map.of(
                        "report.pdf",
                                new EvidencePrint(evidence, new PrintWords(language, zone), map.find()).toPdf(zone),
                        "data.json",
                                JsonMapper.shared()
                                        .writerWithDefaultPrettyPrinter()
                                        .writeValueAsBytes(evidence)),
                key);
        Download.start(response, "application/zip", "evidence-" + id + ".zip").write(file);
    }

    @GetMapping("/evidence-key.pem")
    @Requires(Permission.ownAccount)
    @Operation(summary = "The public key that evidence files are checked against. Publish it apart from them")
    void getEvidenceKey(HttpServletResponse response) throws IOException {
        byte[] pem = key.getPublicKey().getBytes(UTF_8);
        Download.start(response, "application/x-pem-file", "evidence-key.pem").write(pem);
    }
}
