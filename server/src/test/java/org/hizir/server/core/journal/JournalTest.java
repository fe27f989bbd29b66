package org.hizir.server.core.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.concurrent.atomic.AtomicReference;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest extends CentreTest {
    private long last;

    @BeforeEach
    void writeThreeEntries() {
        for (int n = 0; n < 3; n++) {
            admin.post("/cases", "reason", "medical", "priority", "red", "phone", "0555 000 00 01")
                    .ok();
        }
        last = Verification.of(sql).entries();
    }

    /** Verifies the journal as it would be after the statement, which is then undone. */
    private Verification verifyAfter(String tampering) {
        AtomicReference<Verification> result = new AtomicReference<>();
        assertThatThrownBy(() -> sql.transaction(() -> {
                    sql.update(tampering, last - 1);
                    result.set(Verification.of(sql));
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        return result.get();
    }

    @Test
    void itSaysWhoDidWhatAndWhenFromTheFirstChangeOn() {
        Answer newest = admin.get("/journal?limit=1");

        assertThat(newest.each("items", "actor")).containsExactly("admin");
        assertThat(newest.each("items", "action")).containsExactly("case.opened");
        assertThat(newest.each("items", "time")).containsExactly(START.toString());
        assertThat(newest.body()).doesNotContain("0555");
        assertThat(new Journal(sql, clock).listAfter(0, 1))
                .extracting(Entry::action, Entry::subject)
                .containsExactly(tuple("user.added", "user/admin"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update journal set actor = 'someone' where seq = ?",
                "update journal set time = time - interval '1 minute' where seq = ?",
                "update journal set details = '{}' where seq = ?",
                "update journal set personal = replace(personal, '0555', '0556') where seq = ?",
                "update journal set seq = 1000000 where seq = ?",
                "delete from journal where seq = ?"
            })
    void tamperingIsFoundAtItsEntry(String tampering) {
        assertThat(verifyAfter(tampering).firstBroken()).isEqualTo(last - 1);
    }

    @Test
    void erasingPersonalDataLeavesTheChainWhole() {
        assertThat(verifyAfter("update journal set personal = null, salt = null where seq = ?"))
                .isEqualTo(Verification.of(sql));
    }

    @Test
    void aRefusedChangeLeavesNoEntry() {
        addUnits("A");
        send("A", openCase("red")).ok();
        Verification before = Verification.of(sql);

        admin.put("/units/A/duty", "duty", "offDuty", "reason", "Nöbet bitti").refused(409, "unitBusy");

        assertThat(Verification.of(sql)).isEqualTo(before);
    }
}
