package org.hizir.server.dispatch.forms;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.FreeText;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/**
 * What is written on one patient's form. Anything may be left out until the form is closed.
 *
 * @param otherIdentity a passport's or another document's number
 * @param diagnoses ICD-10 codes
 * @param policeReference whom a forensic case was reported to, or the report's number
 */
public record FormContent(
        @Nullable String name,
        @Nullable String identityNumber,
        @Nullable String otherIdentity,
        @Nullable Integer age,
        @Nullable Sex sex,
        @FreeText @Nullable String homeAddress,
        @Nullable Insurance insurance,
        List<String> plates,
        @FreeText @Nullable String findings,
        List<Vitals> vitals,
        @Nullable Integer glasgowEye,
        @Nullable Integer glasgowVerbal,
        @Nullable Integer glasgowMotor,
        List<String> diagnoses,
        @FreeText @Nullable String treatment,
        List<Consumable> consumables,
        @Nullable Outcome outcome,
        @Nullable Integer odometerOut,
        @Nullable Integer odometerIn,
        @Nullable Instant policeReportedAt,
        @FreeText @Nullable String policeReference,
        @FreeText @Nullable String remarks) {
    private static final int OLDEST = 130;
    private static final int ODOMETER_END = 9_999_999;

    public enum Sex {
        female,
        male,
        unknown
    }

    public enum Insurance {
        sgk,
        greenCard,
        privatePolicy,
        foreign,
        none,
        unknown
    }

    public record Consumable(String item, int quantity) {
        public Consumable {
            item = Field.text("item", item, Field.NAME_LENGTH);
            Field.within("quantity", quantity, 1, 1000);
        }
    }

    public FormContent {
        name = Field.optionalText("name", name, Field.NAME_LENGTH);
        identityNumber = Field.optionalText("identityNumber", identityNumber, Field.NAME_LENGTH);
        if (identityNumber != null && !IdentityNumbers.isValid(identityNumber)) {
            throw new InvalidField(
                    "identityNumber",
                    "is not a valid Turkish identity number: check its eleven digits. Any other document goes under otherIdentity");
        }
        otherIdentity = Field.optionalText("otherIdentity", otherIdentity, Field.NAME_LENGTH);
        Field.within("age", age, 0, OLDEST);
        homeAddress = Field.optionalText("homeAddress", homeAddress, Field.ADDRESS_LENGTH);
        plates = Field.optionalList("plates", plates).stream()
                .map(plate -> Field.text("plates", plate, Field.NAME_LENGTH))
                .distinct()
                .toList();
        findings = Field.optionalText("findings", findings, Field.NOTE_LENGTH);
        vitals = Field.optionalList("vitals", vitals).stream()
                .sorted(Comparator.comparing(Vitals::time))
                .toList();
        Field.within("glasgowEye", glasgowEye, 1, 4);
        Field.within("glasgowVerbal", glasgowVerbal, 1, 5);
        Field.within("glasgowMotor", glasgowMotor, 1, 6);
        diagnoses = Field.optionalList("diagnoses", diagnoses).stream()
                .map(code -> Diagnosis.toCode("diagnoses", code))
                .distinct()
                .toList();
        treatment = Field.optionalText("treatment", treatment, Field.NOTE_LENGTH);
        consumables = Field.optionalList("consumables", consumables);
        Field.within("odometerOut", odometerOut, 0, ODOMETER_END);
        Field.within("odometerIn", odometerIn, requireNonNullElse(odometerOut, 0), ODOMETER_END);
        policeReference = Field.optionalText("policeReference", policeReference, Field.ADDRESS_LENGTH);
        remarks = Field.optionalText("remarks", remarks, Field.NOTE_LENGTH);
    }

    Optional<Integer> findGlasgowScore() {
        return glasgowEye == null || glasgowVerbal == null || glasgowMotor == null
                ? Optional.empty()
                : Optional.of(glasgowEye + glasgowVerbal + glasgowMotor);
    }
}
