package org.hizir.cli.upgrade;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The folder in which one release's made-up centre is kept. Its README describes the files. */
public record KeptRelease(Path folder) {
    /** What unpacking gives: the data folder, the backup of it, and the {@link Notes}. */
    public static final String DATA = "data";

    public static final String BACKUP = "backup.zip";

    private static final String NOTES = "notes.json";
    private static final String ARCHIVE = "centre.tar.xz";
    private static final String ANSWERS = "answers.jsonl";

    /** Wide enough to see that a cluster's three databases are nearly the same. */
    private static final int DICTIONARY_BYTES = 32 << 20;

    /**
     * What it takes to go on using the centre. Its secrets were made for it alone, and guard nothing.
     *
     * @param time a moment at which the release gave the answers
     * @param device the broker's credentials of a vehicle that has chosen {@code corridor}
     * @param exchangePort the UDP port on loopback from which a call that still waits was sent
     */
    public record Notes(
            Instant time,
            String password,
            String token,
            String freeUnit,
            String trackerKey,
            JsonNode device,
            String corridor,
            int exchangePort,
            String nextProtocolNumber) {}

    public static List<KeptRelease> listIn(Path releases) throws IOException {
        try (Stream<Path> folders = Files.list(releases)) {
            return folders.filter(Files::isDirectory)
                    .sorted()
                    .map(KeptRelease::new)
                    .toList();
        }
    }

    public List<Answer> listAnswers() throws IOException {
        return Files.readAllLines(folder.resolve(ANSWERS)).stream()
                .map(line -> JsonMapper.shared().readValue(line, Answer.class))
                .toList();
    }

    public Notes unpackInto(Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(
                new XZInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve(ARCHIVE)))))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(target);
                if (entry.isDirectory()) {
                    Files.createDirectories(file);
                } else {
                    Files.copy(tar, file);
                }
                // PostgreSQL refuses a cluster that others can read.
                Files.setPosixFilePermissions(
                        file, PosixFilePermissions.fromString(entry.isDirectory() ? "rwx------" : "rw-------"));
            }
        }
        return JsonMapper.shared().readValue(target.resolve(NOTES), Notes.class);
    }

    /** {@code source} holds the data folder and the backup. */
    void write(Path source, Notes notes, List<Answer> answers) throws IOException {
        JsonMapper.shared().writeValue(source.resolve(NOTES), notes);
        Files.createDirectories(folder);
        Files.write(
                folder.resolve(ANSWERS),
                answers.stream().map(JsonMapper.shared()::writeValueAsString).toList());
        LZMA2Options options = new LZMA2Options();
        options.setDictSize(DICTIONARY_BYTES);
        options.setNiceLen(LZMA2Options.NICE_LEN_MAX);
        try (Stream<Path> files = Files.walk(source);
                var tar = new TarArchiveOutputStream(
                        new XZOutputStream(Files.newOutputStream(folder.resolve(ARCHIVE)), options))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Path file : files.skip(1).sorted().toList()) {
                // Not made from the file, which would name its owner.
                boolean isFolder = Files.isDirectory(file);
                TarArchiveEntry entry = new TarArchiveEntry(source.relativize(file) + (isFolder ? "/" : ""));
                entry.setMode(isFolder ? 0700 : 0600);
                entry.setSize(isFolder ? 0 : Files.size(file));
                tar.putArchiveEntry(entry);
                if (!isFolder) {
                    Files.copy(file, tar);
                }
                tar.closeArchiveEntry();
            }
        }
    }

    @Override
    public String toString() {
        return String.valueOf(folder.getFileName());
    }
}
