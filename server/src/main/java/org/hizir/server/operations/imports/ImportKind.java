package org.hizir.server.operations.imports;

import java.time.ZoneId;
import org.hizir.base.Bounds;
import org.hizir.server.core.roles.Permission;

public enum ImportKind {
    stations,
    hospitals,
    units,
    names,
    subscribers,
    diagnoses,
    staff,
    shifts,
    populations,
    corridors,
    panels;

    /**
     * Reads and checks a file, and changes nothing.
     *
     * @param source what error messages call it
     * @param home where its points are expected
     * @param zone whose clocks its times are on
     */
    public ParsedTable<?> read(String source, byte[] file, Bounds home, ZoneId zone) {
        return ParsedTable.of(this, form(zone), source, JsonTables.toCsv(source, file), home);
    }

    Permission permission() {
        return this == staff || this == shifts ? Permission.editRosters : Permission.editFleet;
    }

    TableForm<?> form(ZoneId zone) {
        return switch (this) {
            case stations -> new StationTable();
            case hospitals -> new HospitalTable();
            case units -> new UnitTable();
            case names -> new NameTable();
            case subscribers -> new SubscriberTable(zone);
            case diagnoses -> new DiagnosisTable();
            case staff -> new StaffTable();
            case shifts -> new ShiftTable(zone);
            case populations -> new PopulationTable();
            case corridors -> new CorridorTable();
            case panels -> new PanelTable();
        };
    }
}
