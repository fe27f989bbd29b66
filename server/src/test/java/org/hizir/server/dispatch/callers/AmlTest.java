package org.hizir.server.dispatch.callers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Random;
import org.hizir.server.core.api.InvalidField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmlTest {
    private static final String FIRST =
            "A\"ML=1;lt=+40.98458;lg=+29.02437;rd=25;top=20260301092950;lc=68;pm=G;si=286010000000001;ml=99";
    private static final String SECOND =
            "A\"ML=2;en=112;et=1772357400;lo=40.98458,29.02437,24.3;lt=-10;lc=68;ls=W;lg=tr-TR";

    @ParameterizedTest
    @ValueSource(strings = {FIRST, SECOND})
    void bothVersionsGiveTheSameFix(String text) {
        assertThat(Aml.read(text))
                .contains(new Aml.HandsetFix(40.98458, 29.02437, 25, Instant.parse("2026-03-01T09:29:50Z")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A\"ML=1;lt=+00.00000;lg=+000.00000;rd=N;pm=N",
                "A\"ML=1;lt=0;lg=0;rd=N",
                "A\"ML=2;en=112;et=1772357400;lt=6;lg=tr-TR",
                "A\"ML=2;lo=0,0,0;ls=U"
            })
    void noFixIsNoPlace(String text) {
        assertThat(Aml.read(text)).isEmpty();
    }

    @Test
    void damageGivesAFixOrANamedFaultAndNothingElse() {
        Random random = new Random(1);
        int refused = 0;
        for (int n = 0; n < 5000; n++) {
            StringBuilder text = new StringBuilder(n % 2 == 0 ? FIRST : SECOND);
            text.setCharAt(random.nextInt(text.length()), "0123456789;,=-.Ne".charAt(random.nextInt(17)));
            try {
                Aml.read(text.substring(0, 1 + random.nextInt(text.length())))
                        .ifPresent(fix -> assertThat(fix.lat()).isBetween(-90.0, 90.0));
            } catch (InvalidField named) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 4999);
    }
}
