package org.hizir.base.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.BadInputException;

/** The header row: the row of a grid that names most of the wanted columns, and the position of each. */
record Header(Grid grid, int index, Map<Column, List<Integer>> matches) {
    static final int SEARCH_ROWS = 50;

    static Header find(Grid grid, List<Column> columns) {
        Header best = new Header(grid, 0, Map.of());
        for (int index = 0; index < Math.min(grid.rows().size(), SEARCH_ROWS); index++) {
            Map<Column, List<Integer>> matches = new HashMap<>();
            List<String> cells = grid.rows().get(index);
            for (int position = 0; position < cells.size(); position++) {
                for (Column column : columns) {
                    if (column.isHeaded(cells.get(position))) {
                        matches.computeIfAbsent(column, first -> new ArrayList<>())
                                .add(position);
                    }
                }
            }
            if (matches.size() > best.countMatches()) {
                best = new Header(grid, index, matches);
            }
        }
        return best;
    }

    int countMatches() {
        return matches.size();
    }

    List<String> headings() {
        return grid.rows().isEmpty() ? List.of() : grid.rows().get(index);
    }

    List<Column> listMissing(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.required() && !matches.containsKey(column))
                .toList();
    }

    Map<Column, Integer> getPositions() {
        return matches.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, match -> choose(match.getKey(), match.getValue())));
    }

    /** Open-data portals add their own row numbers as {@code _id}, so that counts only where there is no other id. */
    private int choose(Column column, List<Integer> positions) {
        List<Integer> own = positions.stream()
                .filter(at -> positions.size() == 1 || !headings().get(at).startsWith("_"))
                .toList();
        if (own.size() != 1) {
            throw new BadInputException(grid.source() + ": the columns "
                    + positions.stream().map(headings()::get).collect(joining(" and ")) + " could each be the "
                    + column.name() + ". Remove or rename one");
        }
        return own.get(0);
    }
}
