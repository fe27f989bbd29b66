package org.hizir.server.vehicles.broker;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.resources.fleet.Units;
import org.hizir.server.vehicles.panels.Panels;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
final class DeviceRoutes {
    private final Devices devices;
    private final Panels panels;
    private final Units units;
    private final BrokerHealth health;

    DeviceRoutes(Devices devices, Panels panels, Units units, BrokerHealth health) {
        this.devices = devices;
        this.panels = panels;
        this.units = units;
        this.health = health;
    }

    @GetMapping("/devices")
    @Requires(Permission.viewFleet)
    @Operation(summary = "The panels and vehicles that have credentials for the broker")
    Page<Device> listDevices(@ParameterObject Paging paging) {
        return paging.slice(devices.list(), device -> device.kind() + "/" + device.owner());
    }

    // Not a POST, whose answer would be stored under its idempotency key.
    @PutMapping("/devices/{kind}/{owner}")
    @Requires(Permission.manageDevices)
    @Operation(
            summary =
                    "Issues new credentials, which are shown only this once. The owner is a panel, a unit, or any name for a fire or police vehicle")
    DeviceCredentials issueCredentials(@PathVariable Device.DeviceKind kind, @PathVariable String owner) {
        return devices.issue(
                kind,
                switch (kind) {
                    case panel -> panels.get(owner).id();
                    case ambulance -> units.get(owner).id();
                    case fire, police -> Field.id("owner", owner);
                });
    }

    @DeleteMapping("/devices/{kind}/{owner}")
    @Requires(Permission.manageDevices)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeCredentials(@PathVariable Device.DeviceKind kind, @PathVariable String owner) {
        devices.revoke(kind, owner);
    }

    @GetMapping("/broker")
    @Requires(Permission.viewFleet)
    @Operation(summary = "Whether the centre reaches its broker, and the messages that it has dropped")
    BrokerHealth.BrokerState getBroker() {
        return health.get();
    }
}
