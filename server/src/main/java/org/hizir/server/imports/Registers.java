package org.hizir.server.imports;

import org.hizir.server.addresses.LocalNames;
import org.hizir.server.fleet.Stations;
import org.hizir.server.fleet.Units;
import org.hizir.server.hospitals.Hospitals;
import org.springframework.stereotype.Component;

/** Where imports are saved. */
@Component
public record Registers(Stations stations, Hospitals hospitals, Units units, LocalNames names) {}
