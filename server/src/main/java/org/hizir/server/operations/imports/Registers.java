package org.hizir.server.operations.imports;

import java.time.Clock;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.forms.Diagnoses;
import org.hizir.server.geography.addresses.LocalNames;
import org.hizir.server.resources.fleet.Stations;
import org.hizir.server.resources.fleet.Units;
import org.hizir.server.resources.hospitals.Hospitals;
import org.hizir.server.resources.staff.Roster;
import org.hizir.server.vehicles.broker.Devices;
import org.hizir.server.vehicles.panels.Panels;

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
