package org.hizir.planning.triage;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The questions of START, in the order in which they are asked. Those after the deciding one may be left out.
 *
 * @param breathing with the airway opened, if need be
 * @param airwayOpened whether breathing began only then
 * @param fastBreathing over 30 a minute
 * @param poorCirculation no radial pulse, or a capillary refill over 2 s
 */
public record StartAnswers(
        @Nullable Boolean walking,
        @Nullable Boolean breathing,
        @Nullable Boolean airwayOpened,
        @Nullable Boolean fastBreathing,
        @Nullable Boolean poorCirculation,
        @Nullable Boolean obeys) {

    /** Empty until the answers decide. Any sign of danger counts, even in someone who walks. */
    public Optional<Triage> findClass() {
        if (isNo(breathing)) {
            return Optional.of(Triage.T4);
        }
        if (isYes(airwayOpened) || isYes(fastBreathing) || isYes(poorCirculation) || isNo(obeys)) {
            return Optional.of(Triage.T1);
        }
        if (isYes(walking)) {
            return Optional.of(Triage.T3);
        }
        return isNo(fastBreathing) && isNo(poorCirculation) && isYes(obeys) ? Optional.of(Triage.T2) : Optional.empty();
    }

    private static boolean isYes(@Nullable Boolean answer) {
        return answer != null && answer;
    }

    private static boolean isNo(@Nullable Boolean answer) {
        return answer != null && !answer;
    }
}
