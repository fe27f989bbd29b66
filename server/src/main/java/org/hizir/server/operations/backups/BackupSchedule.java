package org.hizir.server.operations.backups;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/** Makes a backup whenever the last is too old, on one node at a time, and keeps the newest few. */
@Component
final class BackupSchedule {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'hizir-'uuuuMMdd'T'HHmmss'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final Pattern OWN_NAME = Pattern.compile("hizir-\\d{8}T\\d{6}Z\\.zip");

    private final Database database;
    private final Sql sql;
    private final Path dataFolder;

    BackupSchedule(Database database, Sql sql, Settings settings, Jobs jobs) {
        this.database = database;
        this.sql = sql;
        dataFolder = settings.dataFolder();
        Settings.Backups wanted = settings.backups();
        if (wanted != null) {
            jobs.assign(Job.backups, () -> {
                if (isDue(wanted)) {
                    makeAlone(wanted);
                }
            });
        }
    }

    /** After a failure it waits ten minutes. */
    private boolean isDue(Settings.Backups wanted) {
        return !sql.exists(
                "select from backups where starts_with(file, ?) and time <= now() and time > now() - case when trouble is null then make_interval(hours => ?) else '10 minutes' end",
                wanted.folder().toAbsolutePath().toString(),
                wanted.everyHours());
    }

    private void makeAlone(Settings.Backups wanted) {
        try (Connection connection = database.connect()) {
            if (Sql.Lock.backups.tryToTakeFor(connection) && isDue(wanted)) {
                Path file = wanted.folder().resolve(NAME.format(Instant.now()));
                Backup.write(database, dataFolder, file);
                removeOld(wanted, file);
            }
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void removeOld(Settings.Backups wanted, Path newest) throws IOException {
        try (Stream<Path> files = Files.list(wanted.folder())) {
            for (Path old : files.filter(file -> !file.equals(newest)
                            && OWN_NAME.matcher(String.valueOf(file.getFileName()))
                                    .matches())
                    .sorted(Comparator.reverseOrder())
                    .skip(wanted.kept() - 1L)
                    .toList()) {
                Files.delete(old);
            }
        }
    }
}
