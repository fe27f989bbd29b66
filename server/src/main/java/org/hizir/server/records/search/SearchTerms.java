package org.hizir.server.records.search;

import java.time.Instant;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.dispatch.cases.Phones;
import org.jspecify.annotations.Nullable;

/**
 * What to look for. All that is given must hold of one patient, and each word must start a word of its field.
 *
 * @param identity a Turkish identity number or another document's, or the start of one
 * @param phone the case's number, or one that rang about it
 * @param neighbourhood or its district
 * @param address words of the scene's address or street
 * @param diagnosis an ICD-10 code, or the start of one
 * @param to the first moment that is left out
 */
record SearchTerms(
        @Nullable String name,
        @Nullable String identity,
        @Nullable String phone,
        @Nullable String neighbourhood,
        @Nullable String address,
        @Nullable String diagnosis,
        @Nullable Instant from,
        @Nullable Instant to) {
    SearchTerms {
        name = Field.optionalText("name", name, Field.NAME_LENGTH);
        identity = Field.optionalText("identity", identity, Field.NAME_LENGTH);
        phone = phone == null || phone.isBlank() ? null : Phones.getNumber("phone", phone);
        neighbourhood = Field.optionalText("neighbourhood", neighbourhood, Field.NAME_LENGTH);
        address = Field.optionalText("address", address, Field.NAME_LENGTH);
        diagnosis = diagnosis == null || diagnosis.isBlank()
                ? null
                : DiagnosisPrefix.read("diagnosis", diagnosis).code();
        if (from != null && to != null && !to.isAfter(from)) {
            throw new InvalidField("to", "must be after from");
        }
    }
}
