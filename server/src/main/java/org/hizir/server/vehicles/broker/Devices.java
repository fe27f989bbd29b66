package org.hizir.server.vehicles.broker;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Sql;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.Envelopes;
import org.springframework.stereotype.Component;

/** The devices and their credentials. */
@Component
public final class Devices {
    record Secret(@JsonUnwrapped Device device, String passwordHash, String key) {}

    private final Sql sql;
    private final Journal journal;

    public Devices(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    public List<Device> list() {
        return sql.list("select * from devices", Device.class);
    }

    List<Secret> listSecrets() {
        return sql.list("select * from devices", Secret.class);
    }

    /** A device that had credentials keeps its username, and the rest of them stop working. */
    public DeviceCredentials issue(Device.DeviceKind kind, String owner) {
        String password = Secrets.generate();
        String key = Envelopes.generateKey();
        return sql.transaction(() -> {
            Device device = sql.get("""
                    insert into devices values (? || '-' || nextval('device_numbers'), ?, ?, ?, ?)
                    on conflict (kind, owner) do update set (password_hash, key) = (excluded.password_hash, excluded.key) returning *""", Device.class, kind, kind, owner, Secrets.hash(password), key);
            journal.record("device", device.username(), "issued", device);
            return new DeviceCredentials(device.username(), password, key);
        });
    }

    public void revoke(Device.DeviceKind kind, String owner) {
        sql.transaction(() -> {
            sql.find("delete from devices where kind = ? and owner = ? returning *", Device.class, kind, owner)
                    .ifPresent(device -> journal.record("device", device.username(), "revoked", device));
            return owner;
        });
    }
}
