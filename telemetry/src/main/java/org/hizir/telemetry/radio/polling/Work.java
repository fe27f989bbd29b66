package org.hizir.telemetry.radio.polling;

import java.util.List;
import org.hizir.telemetry.radio.frame.Order;

/** Whom a base station is to poll, and what it has to take to each, the most pressing first. */
public record Work(List<Vehicle> vehicles) {
    public record Vehicle(int radioId, boolean onMission, List<Order> orders) {}
}
