package org.hizir.planning.simulation;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.hizir.planning.triage.Triage;

/**
 * Where everyone is at the end of one run.
 *
 * @param minutesToHospital from arrival to a bed, for those who were delivered, by class
 */
public record Tally(
        int arrived,
        int delivered,
        int dead,
        int waiting,
        int inTransit,
        Map<Triage, DoubleSummaryStatistics> minutesToHospital) {}
