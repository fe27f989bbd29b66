package org.hizir.server.vehicles.broker;

/**
 * Something that talks to the centre through the broker.
 *
 * @param owner a panel's id, a unit's id, or the name of another service's vehicle
 */
public record Device(String username, DeviceKind kind, String owner) {
    public enum DeviceKind {
        panel,
        ambulance,
        fire,
        police
    }
}
