package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hizir.cli.upgrade.Answer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The comparison on which {@link UpgradeTest} rests. */
class KeptAnswerTest {
    private static List<String> compare(String was, String now) {
        return Answer.listLosses(
                "",
                JsonMapper.shared().readTree(was.replace('\'', '"')),
                JsonMapper.shared().readTree(now.replace('\'', '"')));
    }

    @Test
    void newFieldsMayAppear() {
        assertThat(compare("{'items': [{'km': 2}]}", "{'total': 1, 'items': [{'km': 2.0, 'unit': 'A1'}]}"))
                .isEmpty();
    }

    @Test
    void whatIsGoneOrChangedIsNamed() {
        assertThat(compare("{'a': null, 'b': [{'c': 'ş'}], 'd': 40.000001}", "{'b': [{'c': 's'}], 'd': 40}"))
                .containsExactly(
                        "/a was null, and is gone", "/b/0/c was \"ş\", and is \"s\"", "/d was 40.000001, and is 40");
    }

    @Test
    void aListMayNeitherShrinkNorGrowNorBeShuffled() {
        for (String now : List.of("[1]", "[1, 2, 2]", "[2, 1]", "null")) {
            assertThat(compare("[1, 2]", now)).as(now).isNotEmpty();
        }
    }
}
