package org.hizir.server.imports;

import java.time.Clock;
import org.hizir.server.addresses.LocalNames;
import org.hizir.server.broker.Devices;
import org.hizir.server.fleet.Stations;
import org.hizir.server.fleet.Units;
import org.hizir.server.forms.Diagnoses;
import org.hizir.server.hospitals.Hospitals;
import org.hizir.server.journal.Journal;
import org.hizir.server.panels.Panels;
import org.hizir.server.platform.Sql;
import org.hizir.server.staff.Roster;

/** Where imports are saved. */
public record Registers(
        Sql sql,
        Journal journal,
        Stations stations,
        Hospitals hospitals,
        Units units,
        LocalNames names,
        Diagnoses diagnoses,
        Roster roster,
        Panels panels) {
    /** Made by hand, as a command that imports does not start Spring. */
    public static Registers of(Sql sql, Journal journal, Clock clock) {
        Stations stations = new Stations(sql, journal);
        return new Registers(
                sql,
                journal,
                stations,
                new Hospitals(sql, journal),
                new Units(sql, journal, stations, clock),
                new LocalNames(sql, journal),
                new Diagnoses(sql),
                new Roster(sql, journal),
                new Panels(sql, journal, new Devices(sql, journal)));
    }
}
