package org.hizir.server.disaster.incidents;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Where a tag has been. It depends on the reads alone, and not on the order in which they reached the centre. */
record TagTrail(List<TagRead> reads) {
    /** {@code placeId} is a triage point's, unit's or hospital's id, or a morgue's name. */
    record TagRead(Instant time, Whereabouts place, String placeId) {
        boolean isAt(Whereabouts kind, String id) {
            return place == kind && placeId.equals(id);
        }
    }

    TagTrail {
        reads = reads.stream()
                .distinct()
                .sorted(Comparator.comparing(TagRead::time)
                        .thenComparing(TagRead::place)
                        .thenComparing(TagRead::placeId))
                .toList();
    }

    Optional<TagRead> findLast() {
        return findLastBefore(Instant.MAX);
    }

    /** The first read of each stay. */
    List<TagRead> listStays() {
        List<TagRead> stays = new ArrayList<>();
        for (TagRead read : reads) {
            if (stays.isEmpty() || !stays.get(stays.size() - 1).isAt(read.place(), read.placeId())) {
                stays.add(new TagRead(read.time().truncatedTo(ChronoUnit.SECONDS), read.place(), read.placeId()));
            }
        }
        return stays;
    }

    /** 1 if the casualty has come to the hospital since that time, -1 if they have left it, and else 0. */
    int countBedsTakenSince(String hospital, Instant time) {
        return countBedsAt(hospital, Instant.MAX) - countBedsAt(hospital, time);
    }

    private int countBedsAt(String hospital, Instant time) {
        return findLastBefore(time)
                        .filter(read -> read.isAt(Whereabouts.hospital, hospital))
                        .isPresent()
                ? 1
                : 0;
    }

    private Optional<TagRead> findLastBefore(Instant time) {
        return reads.stream().filter(read -> read.time().isBefore(time)).reduce((earlier, later) -> later);
    }
}
