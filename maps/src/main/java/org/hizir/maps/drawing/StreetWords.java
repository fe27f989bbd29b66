package org.hizir.maps.drawing;

import java.util.regex.Pattern;
import org.hizir.base.Turkish;

/** The word at the end of a name that says what kind of street it is. */
final class StreetWords {
    private static final String BOULEVARD = "bulvari?|bulv?|blv";
    private static final String AVENUE = "caddesi|cadde|cad|cd";
    private static final String ANY = BOULEVARD + "|" + AVENUE + "|sokagi|sokak|sok|sk|cikmazi|yolu|meydani|yokusu";

    private static final Pattern ENDS_IN_BOULEVARD = ending(BOULEVARD);
    private static final Pattern ENDS_IN_AVENUE = ending(AVENUE);
    private static final Pattern ENDS_IN_ANY = ending(ANY);

    private StreetWords() {}

    private static Pattern ending(String words) {
        return Pattern.compile("(?<![a-z])(" + words + ")\\.?$");
    }

    static boolean endsInKind(String text) {
        return ENDS_IN_ANY.matcher(Turkish.fold(text)).find();
    }

    static boolean isOnlyKind(String text) {
        return ENDS_IN_ANY.matcher(Turkish.fold(text)).matches();
    }

    /** A drawing has no road classes, so the name is the only sign of a main road. */
    static String guessHighway(String name) {
        String folded = Turkish.fold(name);
        if (ENDS_IN_BOULEVARD.matcher(folded).find()) {
            return "secondary";
        }
        return ENDS_IN_AVENUE.matcher(folded).find() ? "tertiary" : "residential";
    }
}
