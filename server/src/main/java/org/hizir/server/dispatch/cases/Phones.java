package org.hizir.server.dispatch.cases;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/** One spelling for each telephone number. */
public final class Phones {
    private static final int TURKEY = 90;

    private Phones() {}

    /**
     * The number in E.164. There is none for a withheld number, nor for the stand-in that a network makes up for a handset
     * without a SIM: strangers share those, so they must not share a history or a block.
     */
    public static Optional<String> findNumber(@Nullable String typed) {
        if (typed == null) {
            return Optional.empty();
        }
        PhoneNumberUtil numbers = PhoneNumberUtil.getInstance();
        try {
            PhoneNumber number = numbers.parse(typed, "TR");
            // Abroad, a range may be newer than the library's list.
            boolean real = numbers.isValidNumber(number)
                    || (number.getCountryCode() != TURKEY && numbers.isPossibleNumber(number));
            return real
                    ? Optional.of(numbers.format(number, PhoneNumberUtil.PhoneNumberFormat.E164))
                    : Optional.empty();
        } catch (NumberParseException notANumber) {
            return Optional.empty();
        }
    }

    public static String getNumber(String field, @Nullable String typed) {
        return findNumber(Field.text(field, typed, Field.NAME_LENGTH))
                .orElseThrow(() ->
                        new InvalidField(field, "'" + typed + "' is not a whole telephone number, with its area code"));
    }
}
