package org.hizir.server.resources.tracking;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One unit's good fixes around those that are being judged, and its recent leaps. It touches no database. */
final class Track {
    /** When this many leaps and the next fix agree with each other, it was the old place that was wrong. */
    static final int LEAPS_THAT_CONVINCE = 2;

    /** {@code acquitted} are earlier leaps that turn out to have been true. */
    record Judgement(Verdict verdict, List<ReceivedFix> acquitted) {}

    private final NavigableMap<Instant, Fix> good = new TreeMap<>();
    private final NavigableMap<Instant, ReceivedFix> leaps = new TreeMap<>();
    private final Supplier<List<ReceivedFix>> storedLeaps;
    private boolean leapsRead;

    /** {@code storedLeaps} is asked only if a fix leaps, which few do. */
    Track(List<Fix> known, Supplier<List<ReceivedFix>> storedLeaps) {
        known.forEach(fix -> good.put(fix.time(), fix));
        this.storedLeaps = storedLeaps;
    }

    /** Takes a fix that is sound in itself into the track, unless it repeats one or leaps. */
    Judgement judge(ReceivedFix received) {
        Fix fix = received.fix();
        if (good.containsKey(fix.time())) {
            return new Judgement(Verdict.repeat, List.of());
        }
        Map.Entry<Instant, Fix> before = good.lowerEntry(fix.time());
        Map.Entry<Instant, Fix> after = good.higherEntry(fix.time());
        List<Fix> neighbours = Stream.of(before, after)
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .toList();
        boolean leap =
                !neighbours.isEmpty() && neighbours.stream().noneMatch(neighbour -> Plausibility.agree(neighbour, fix));
        List<ReceivedFix> witnesses = leap && before != null ? listWitnesses(before.getKey(), fix) : List.of();
        if (leap && witnesses.size() < LEAPS_THAT_CONVINCE) {
            leaps.put(fix.time(), received);
            return new Judgement(Verdict.leap, List.of());
        }
        witnesses.forEach(witness -> good.put(witness.fix().time(), witness.fix()));
        good.put(fix.time(), fix);
        return new Judgement(after == null ? Verdict.accepted : Verdict.late, witnesses);
    }

    /** The latest leaps since the last good fix that agree with this one. */
    private List<ReceivedFix> listWitnesses(Instant lastGood, Fix fix) {
        if (!leapsRead) {
            leapsRead = true;
            storedLeaps.get().forEach(stored -> leaps.putIfAbsent(stored.fix().time(), stored));
        }
        return leaps.subMap(lastGood, false, fix.time(), false).descendingMap().values().stream()
                .limit(LEAPS_THAT_CONVINCE)
                .filter(leap -> Plausibility.agree(leap.fix(), fix))
                .toList();
    }
}
