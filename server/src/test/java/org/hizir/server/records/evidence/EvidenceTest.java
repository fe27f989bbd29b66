package org.hizir.server.records.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.server.core.pdf.PrintWords;
import org.hizir.server.core.roles.Role;
import org.hizir.server.dispatch.missions.Ending;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest extends MappedCentreTest {
    @TempDir
    Path folder;

    private long caseId;
    private Path key;

    /** The crew says that it has arrived while it is still a kilometre away. */
    @BeforeEach
    void driveAMission() throws IOException {
        addUnits("A");
        caseId = admin.post(
                        "/cases",
                        "reason",
                        "medical",
                        "priority",
                        "red",
                        "lat",
                        40.018,
                        "lon",
                        29,
                        "address",
                        "Batı Sokağı",
                        "note",
                        "Şeker hastası")
                .id();
        long mission = send("A", caseId).id();
        for (int n = 0; n <= 18; n++) {
            track("A", new Point(40 + n / 1000.0, 29), clock.instant()).ok();
            if (n == 1 || n == 5) {
                step(mission, n == 1 ? "departed" : "onScene").ok();
            }
            clock.advance(Duration.ofSeconds(30));
        }
        key = Files.write(folder.resolve("key.pem"), admin.download("/evidence-key.pem"));
    }

    private Path download() throws IOException {
        return Files.write(
                folder.resolve("evidence.zip"), admin.download("/cases/" + caseId + "/evidence.zip?language=en"));
    }

    private String readReport() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(download());
                var pdf = Loader.loadPDF(Files.readAllBytes(zip.getPath("report.pdf")))) {
            assertThat(Files.readString(zip.getPath("data.json")))
                    .contains("seal.made", "40.018")
                    .doesNotContain("Şeker");
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void theFileTellsWhatHappenedAndChecksOut() throws IOException {
        assertThat(readReport())
                .contains(
                        "2 min 30 s",
                        "THE TRACK CONTRADICTS IT (nearest fix 1001 m)",
                        "19 fixes",
                        "as they were sealed",
                        "OpenStreetMap");
        assertThat(SignedFile.verify(download(), key)).containsExactly("data.json", "report.pdf");
        signInAs(Role.physician).get("/cases/" + caseId + "/evidence.zip").refused(403, "forbidden");
    }

    @Test
    void aFixThatWasMovedAfterItsSealIsSaidSoOnTheReport() throws IOException {
        download();

        sql.update("update fixes set lat = 40.018 where lat = 40.005");

        assertThat(readReport()).contains("WARNING: fixes of this time were changed");
    }

    @ParameterizedTest
    @CsvSource({
        "data.json,x,data.json in",
        "extra.pdf,x,extra.pdf in",
        "report.pdf,,report.pdf was removed",
        "SHA256SUMS,x,not signed with this key",
        "SHA256SUMS.sig,x,not signed with this key",
        "SHA256SUMS.sig,,has no"
    })
    void anyChangeToTheFileIsFound(String entry, String content, String message) throws IOException {
        Path file = download();
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.deleteIfExists(zip.getPath(entry));
            if (content != null) {
                Files.writeString(zip.getPath(entry), content);
            }
        }

        assertThatThrownBy(() -> SignedFile.verify(file, key))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anotherCentresKeyOrNoKeyAtAllIsRefused() throws IOException {
        Path other = Files.writeString(
                folder.resolve("other.pem"), new SigningKey(settings(folder, 0, null)).getPublicKey());
        Path file = download();

        assertThatThrownBy(() -> SignedFile.verify(file, other)).isInstanceOf(NoAnswerException.class);
        assertThatThrownBy(() -> SignedFile.verify(file, file)).hasMessageContaining("not a centre's public key");
        assertThatThrownBy(() -> SignedFile.verify(key, key))
                .hasMessageContaining("cannot be read as an evidence file");
    }

    @Test
    void everyEndingHasItsPrintedWord() {
        var words = new PrintWords(PrintWords.PrintLanguage.tr, ZoneOffset.UTC);

        assertThat(Stream.of(Ending.values()).map(words::show)).doesNotHaveDuplicates();
    }
}
