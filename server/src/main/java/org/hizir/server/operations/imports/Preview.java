package org.hizir.server.operations.imports;

import java.util.List;
import org.hizir.server.core.platform.Saved;

/**
 * What an import would do.
 *
 * @param rows as understood: those that would change come first, and there are at most {@link #MAX_ROWS}
 */
public record Preview(ImportCounts counts, List<String> columns, List<PreviewRow> rows) {
    static final int MAX_ROWS = 500;

    /** {@code number} is the row's in the file. */
    public record PreviewRow(int number, Saved outcome, List<String> cells) {}
}
