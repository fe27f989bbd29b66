package org.hizir.base.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void formulasBecomeTextButNumbersAndPhonesStayAsTheyAre() {
        StringBuilder out = new StringBuilder();

        CsvWriter.writeRow(out, List.of("=2+2", "@A1", "-1+1", "+905550000001", "-3.5", "a,b"));

        assertThat(out).hasToString("'=2+2,'@A1,'-1+1,+905550000001,-3.5,\"a,b\"\n");
    }
}
