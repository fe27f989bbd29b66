/**
 * Simulates the first hours after an earthquake, event by event. {@link SimulatedDay} is one run, and
 * {@link Experiment} compares fleets and rules over many. Its four factors and sixteen scenarios follow the research
 * report behind Çağlayan and Satoğlu (2021).
 */
@NullMarked
package org.hizir.planning.simulation;

import org.jspecify.annotations.NullMarked;
