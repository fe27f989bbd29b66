package org.hizir.server.dispatch.forms;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.hizir.server.core.api.Field;
import org.jspecify.annotations.Nullable;

/** One set of vital signs. The ranges only keep out slips of the fingers. Pressures are in mmHg, glucose in mg/dL. */
public record Vitals(
        Instant time,
        @Nullable Integer systolic,
        @Nullable Integer diastolic,
        @Nullable Integer pulse,
        @Nullable Integer respiration,
        @Nullable Integer saturation,
        @Nullable Double temperature,
        @Nullable Integer glucose) {
    public Vitals {
        Field.required("time", time);
        Field.within("systolic", systolic, 0, 350);
        Field.within("diastolic", diastolic, 0, requireNonNullElse(systolic, 250));
        Field.within("pulse", pulse, 0, 350);
        Field.within("respiration", respiration, 0, 120);
        Field.within("saturation", saturation, 0, 100);
        Field.within("temperature", temperature, 10, 47);
        Field.within("glucose", glucose, 0, 2000);
    }
}
