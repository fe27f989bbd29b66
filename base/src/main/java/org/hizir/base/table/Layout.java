package org.hizir.base.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.Bounds;

/** What all rows of a table share: the header, the position of each column, and the order of day and month. */
final class Layout {
    private final Header header;
    private final Map<Column, Integer> positions;
    private final Bounds home;
    private final Map<Column, Dates.Order> dateOrders = new HashMap<>();

    Layout(Header header, Bounds home) {
        this.header = header;
        this.positions = header.getPositions();
        this.home = home;
    }

    String source() {
        return header.grid().source();
    }

    Bounds home() {
        return home;
    }

    boolean has(Column column) {
        return positions.containsKey(column);
    }

    String getHeading(Column column) {
        return has(column) ? pick(column, header.headings()) : column.name();
    }

    String pick(Column column, List<String> cells) {
        Integer at = positions.get(column);
        return at != null && at < cells.size() ? cells.get(at) : "";
    }

    boolean isHeader(List<String> cells) {
        return positions.keySet().stream().allMatch(column -> column.isHeaded(pick(column, cells)));
    }

    Dates.Order getDateOrder(Column column) {
        return dateOrders.computeIfAbsent(
                column, first -> Dates.Order.of(header.grid().rows().stream().map(cells -> pick(column, cells))));
    }
}
