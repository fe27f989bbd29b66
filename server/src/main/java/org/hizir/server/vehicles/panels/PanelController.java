package org.hizir.server.vehicles.panels;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.vehicles.broker.Device;
import org.hizir.telemetry.mqtt.Payload;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/**
 * From a fix to a lit panel: fix → progress → panels in demand → commands. It and its parts are made anew whenever this
 * node takes the lead. All that they keep follows again from the database and the next fix, so another node can take
 * over at any moment.
 */
@Component
@Scope(BeanDefinition.SCOPE_PROTOTYPE)
final class PanelController implements AutoCloseable {
    private final PanelInputs inputs;
    private final DeviceChannel devices;
    private final DisplayRecorder recorder;
    private final JourneyFollower follower;
    private final PanelCommander commander;
    private final Clock clock;
    private PanelInputs.Snapshot known;

    PanelController(
            PanelInputs inputs,
            DeviceChannel devices,
            DisplayRecorder recorder,
            CoursePlanner planner,
            Settings settings,
            Clock clock) {
        this.inputs = inputs;
        this.devices = devices;
        this.recorder = recorder;
        this.clock = clock;
        known = inputs.latest();
        follower = new JourneyFollower(known.layout(), planner::plan);
        follower.update(known.layout(), known.claims());
        commander = new PanelCommander(devices::send, recorder, settings, recorder.takeOver(), clock.instant());
    }

    void connect() {
        devices.open();
    }

    /** Acts on new fixes, on what devices have said, and on the time. It never waits for the database. */
    void step(List<Fix> fixes) {
        Instant now = clock.instant();
        if (!known.equals(inputs.latest())) {
            known = inputs.latest();
            follower.update(known.layout(), known.claims());
        }
        fixes.forEach(fix -> follower.see(Vehicle.ofUnit(fix.unit()), fix));
        devices.takeNews().forEach(message -> hear(message, now));
        follower.plan();
        commander.update(known.layout(), listDemands(now), now);
    }

    private void hear(DeviceChannel.Received message, Instant now) {
        if (message.payload() instanceof Payload.PanelStatus status) {
            commander.hear(message.from().owner(), status, now);
        } else if (message.payload() instanceof Payload.SendAmbulanceLocation place
                && Point.isLatitude(place.lat())
                && Point.isLongitude(place.lon())
                && !place.time().isAfter(now.plus(Field.CLOCK_TOLERANCE))) {
            follower.see(Vehicle.of(message.from()), Fix.of(message.from().owner(), place.toReading()));
        }
    }

    private Set<PanelDemand> listDemands(Instant now) {
        Set<PanelDemand> demands = follower.listDemands(now);
        demands.addAll(known.warnings());
        known.notices().stream()
                .filter(notice -> notice.until().isAfter(now))
                .forEach(notice -> demands.add(PanelDemand.ofNotice(notice.panel(), notice.face())));
        return demands;
    }

    /** All that needs the database, which is done on another thread than {@link #step}. */
    void syncWithDatabase() {
        List<Device> asking = devices.saveCorridorChoices();
        inputs.refresh(devices::readCredentials);
        // Only now, so that a driver who has the answer can count on the next fix being used.
        devices.sendCorridors(
                asking, List.copyOf(inputs.latest().layout().corridors().keySet()));
        recorder.write();
        devices.reportHealth();
    }

    void darkenAll() {
        commander.darkenAll(known.layout());
    }

    @Override
    public void close() {
        devices.close();
    }
}
