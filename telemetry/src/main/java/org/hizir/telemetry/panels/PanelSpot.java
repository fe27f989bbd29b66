package org.hizir.telemetry.panels;

import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * What decides when a panel lights.
 *
 * @param bearing where the traffic that sees it is heading, in degrees from north; null if it is seen both ways
 * @param radiusKm for the radius method, as is {@code displaySeconds}
 */
public record PanelSpot(String id, Point point, @Nullable Double bearing, double radiusKm, double displaySeconds) {}
