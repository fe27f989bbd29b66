package org.hizir.server.vehicles.panels;

import org.hizir.server.vehicles.broker.Device;
import org.hizir.telemetry.mqtt.Face;

/** What a panel lights for: one of the centre's units by its id, or another service's vehicle by its name. */
record Vehicle(Face face, String name) {
    static Vehicle ofUnit(String unit) {
        return new Vehicle(Face.ambulance, unit);
    }

    static Vehicle of(Device device) {
        return new Vehicle(Face.valueOf(device.kind().name()), device.owner());
    }
}
