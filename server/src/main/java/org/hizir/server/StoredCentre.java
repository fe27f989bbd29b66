package org.hizir.server;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.hizir.base.BadInputException;
import org.hizir.maps.routing.Traffic;
import org.hizir.maps.search.Places;
import org.hizir.server.core.access.Users;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.journal.Verification;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.FolderLock;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.geography.addresses.LocalNames;
import org.hizir.server.geography.roads.RoadMarks;
import org.hizir.server.geography.roads.RoadState;
import org.hizir.server.geography.roads.Speeds;
import org.hizir.server.operations.backups.Backup;
import org.hizir.server.operations.backups.Manifest;
import org.hizir.server.operations.backups.Restore;
import org.hizir.server.operations.imports.ImportCounts;
import org.hizir.server.operations.imports.ParsedTable;
import org.hizir.server.operations.imports.Registers;
import org.hizir.server.resources.tracking.Seals;
import org.jspecify.annotations.Nullable;

/** A centre's records, for a command that works on them whether the centre is running or not. */
public final class StoredCentre implements AutoCloseable {
    private final Optional<FolderLock> lock;
    private final Database database;
    private final Sql sql;
    private final Clock clock = Clock.tickSeconds(ZoneOffset.UTC);
    private final Journal journal;

    private StoredCentre(Optional<FolderLock> lock, Database database) {
        this.lock = lock;
        this.database = database;
        sql = new Sql(database.pool());
        journal = new Journal(sql, clock);
    }

    /** Opens the records, creating them if this is the folder's first use. */
    public static StoredCentre open(Path dataFolder, @Nullable String databaseUrl) {
        return open(dataFolder, databaseUrl, Database.Schema.createIfEmpty);
    }

    private static StoredCentre open(Path dataFolder, @Nullable String databaseUrl, Database.Schema externalSchema) {
        Restore.refuseUnfinished(dataFolder);
        if (databaseUrl != null) {
            return new StoredCentre(Optional.empty(), Database.connectTo(databaseUrl, externalSchema));
        }
        Optional<FolderLock> lock = FolderLock.tryToTake(dataFolder);
        try {
            return new StoredCentre(
                    lock, lock.isPresent() ? Database.startIn(dataFolder) : Database.joinIn(dataFolder));
        } catch (RuntimeException e) {
            lock.ifPresent(FolderLock::close);
            throw e;
        }
    }

    public static boolean exist(Path dataFolder, @Nullable String databaseUrl) {
        return databaseUrl != null || Database.existsIn(dataFolder);
    }

    public static StoredCentre openExisting(Path dataFolder, @Nullable String databaseUrl) {
        if (!exist(dataFolder, databaseUrl)) {
            throw new BadInputException(
                    "There is no centre's database in " + dataFolder + ". Name its folder with --data");
        }
        return open(dataFolder, databaseUrl, Database.Schema.asItIs);
    }

    public ImportCounts save(ParsedTable<?> table) {
        return table.save(Registers.of(sql, journal, clock));
    }

    public Places addOwnNames(Places places) {
        return new LocalNames(sql, journal).addTo(places);
    }

    public Traffic getTraffic(ZonedDateTime time) {
        return RoadState.at(time, new Speeds(sql, journal), new RoadMarks(sql, journal, clock))
                .traffic();
    }

    /** Gives the account a generated password, which it returns. */
    public String resetPassword(String username) {
        try {
            return new Users(sql, journal).resetPassword(username);
        } catch (Refusal unknown) {
            throw new BadInputException(unknown.getMessage() + ". The first account is called admin", unknown);
        }
    }

    public Seals.SealCheck verifyFixes() {
        return new Seals(sql, journal).check();
    }

    public Verification verifyJournal() {
        return Verification.of(sql);
    }

    public boolean journalPassesThrough(long seq, String hash) {
        return Verification.passesThrough(sql, seq, hash);
    }

    public Manifest backUp(Path dataFolder, Path file) {
        return Backup.write(database, dataFolder, file);
    }

    @Override
    public void close() {
        database.close();
        lock.ifPresent(FolderLock::close);
    }
}
