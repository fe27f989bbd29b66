package org.hizir.server.dispatch.admissions;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.base.Turkish;
import org.hizir.server.resources.hospitals.BedType;
import org.hizir.server.resources.hospitals.Hospital;
import org.hizir.server.resources.hospitals.HospitalState;
import org.jspecify.annotations.Nullable;

/**
 * How well a hospital suits one patient.
 *
 * @param lacking the specialties and equipment that were asked for and that it does not have
 * @param freeBeds of the type asked for, less the patients on their way there; null if it has not said
 * @param stale whether that count is too old to trust, or missing
 * @param diversion its reason, if it has asked not to be brought patients
 */
record Proposal(
        String hospital,
        String name,
        long etaSeconds,
        List<String> lacking,
        @Nullable Integer freeBeds,
        @Nullable Instant reportedAt,
        boolean stale,
        boolean full,
        @Nullable String diversion) {
    /** What a doubtful bed count is worth in driving: a sure bed a few minutes farther is the better choice. */
    private static final long DOUBT_SECONDS = 180;

    /** The right care comes before room, as a full hospital can still stabilise a patient and a wrong one cannot treat them. */
    static final Comparator<Proposal> BEST_FIRST = Comparator.comparingInt(
                    (Proposal proposal) -> proposal.lacking.size())
            .thenComparing(proposal -> proposal.diversion != null)
            .thenComparing(Proposal::full)
            .thenComparingLong(proposal -> proposal.etaSeconds + (proposal.stale ? DOUBT_SECONDS : 0));

    record Needs(List<String> specialties, List<String> equipment, BedType bed) {}

    static Proposal of(HospitalState state, Needs needs, int onTheirWay, long etaSeconds, Instant staleBefore) {
        Hospital hospital = state.hospital();
        Optional<HospitalState.BedCount> count = state.findCount(needs.bed());
        Optional<Integer> free = count.map(reported -> Math.max(0, reported.free() - onTheirWay));
        return new Proposal(
                hospital.id(),
                hospital.name(),
                etaSeconds,
                Stream.concat(
                                listLacking(needs.specialties(), hospital.specialties()),
                                listLacking(needs.equipment(), hospital.equipment()))
                        .toList(),
                free.orElse(null),
                count.map(HospitalState.BedCount::reportedAt).orElse(null),
                count.map(reported -> reported.reportedAt().isBefore(staleBefore))
                        .orElse(true),
                free.equals(Optional.of(0)),
                state.diversion() == null ? null : state.diversion().reason());
    }

    private static Stream<String> listLacking(List<String> wanted, List<String> present) {
        List<String> folded = present.stream().map(Turkish::fold).toList();
        return wanted.stream().filter(name -> !folded.contains(Turkish.fold(name.strip())));
    }
}
