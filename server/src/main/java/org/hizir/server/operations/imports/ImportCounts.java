package org.hizir.server.operations.imports;

import java.util.Collections;
import java.util.List;
import org.hizir.server.core.platform.Saved;

public record ImportCounts(int added, int updated, int unchanged) {
    static ImportCounts of(List<Saved> rows) {
        return new ImportCounts(
                Collections.frequency(rows, Saved.added),
                Collections.frequency(rows, Saved.updated),
                Collections.frequency(rows, Saved.unchanged));
    }
}
