package org.hizir.server.disaster.incidents;

import java.util.Optional;
import org.hizir.planning.triage.Grading;
import org.hizir.planning.triage.RpmCoding;
import org.hizir.planning.triage.StartAnswers;
import org.hizir.planning.triage.Triage;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/**
 * What one person saw of a casualty at one time. All of it may be left out.
 *
 * @param rpm the score; without it, it is worked out from {@code breaths}, {@code pulse} and {@code motor}
 * @param override T1, T2 or T3, as a clinician judges against the signs
 * @param deathConfirmed the only way to T4
 * @param point the triage point's id
 */
record Signs(
        @Nullable Integer rpm,
        @Nullable Integer breaths,
        @Nullable Integer pulse,
        RpmCoding.@Nullable Motor motor,
        @Nullable StartAnswers start,
        @Nullable Triage override,
        @Nullable Boolean deathConfirmed,
        @Nullable String name,
        @Nullable String features,
        @Nullable Long point,
        @Nullable Double lat,
        @Nullable Double lon) {

    Signs {
        Field.within("rpm", rpm, 0, Triage.HIGHEST_RPM);
        Field.within("breaths", breaths, 0, 200);
        Field.within("pulse", pulse, 0, 400);
        if (override == Triage.T4) {
            throw new InvalidField("override", "cannot be T4. A person confirms a death with deathConfirmed");
        }
        name = Field.optionalText("name", name, Field.NAME_LENGTH);
        features = Field.optionalText("features", features, Field.ADDRESS_LENGTH);
        Field.optionalPlace(lat, lon);
    }

    /** The score is fixed when it is taken, so that a later change of the coding does not rewrite the past. */
    Signs score(RpmCoding coding) {
        return rpm != null || breaths == null || pulse == null || motor == null
                ? this
                : new Signs(
                        coding.score(breaths, pulse, motor),
                        breaths,
                        pulse,
                        motor,
                        start,
                        override,
                        deathConfirmed,
                        name,
                        features,
                        point,
                        lat,
                        lon);
    }

    Optional<Triage> findChosenClass() {
        return deathConfirmed != null && deathConfirmed ? Optional.of(Triage.T4) : Optional.ofNullable(override);
    }

    Optional<Grading> findGrading() {
        return Grading.of(rpm, start, findChosenClass().orElse(null));
    }
}
