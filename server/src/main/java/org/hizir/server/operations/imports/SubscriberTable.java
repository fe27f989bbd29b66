package org.hizir.server.operations.imports;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.dispatch.callers.Subscriber;
import org.jspecify.annotations.Nullable;

final class SubscriberTable implements TableForm<Subscriber> {
    private static final Column PHONE = Column.required("phone", "Telefon", "Telefon no", "Tel", "Numara");
    private static final Column NAME = Column.optional("name", "Ad", "Adı", "Adı soyadı", "Abone");
    private static final Column ADDRESS = Column.required("address", "Adres", "Adresi");
    private static final Column LAT = Column.LAT.asOptional();
    private static final Column LON = Column.LON.asOptional();
    private static final Column AS_OF = Column.optional("as_of", "Tarih", "Kayıt tarihi");

    private final ZoneId zone;
    private final Instant today;

    SubscriberTable(ZoneId zone) {
        this.zone = zone;
        this.today = LocalDate.now(zone).atStartOfDay(zone).toInstant();
    }

    @Override
    public List<Column> columns() {
        return List.of(PHONE, NAME, ADDRESS, LAT, LON, AS_OF);
    }

    @Override
    public Subscriber read(Row row) {
        Optional<Point> place = row.findText(LAT).or(() -> row.findText(LON)).map(given -> row.getPoint(LAT, LON));
        return new Subscriber(
                row.getIdentifier(PHONE),
                row.findText(NAME).orElse(null),
                row.getText(ADDRESS),
                place.map(Point::lat).orElse(null),
                place.map(Point::lon).orElse(null),
                row.findText(AS_OF).isPresent() ? row.getTime(AS_OF, zone) : today);
    }

    @Override
    public List<@Nullable Object> cells(Subscriber subscriber) {
        return Arrays.asList(
                subscriber.phone(),
                subscriber.name(),
                subscriber.address(),
                subscriber.lat(),
                subscriber.lon(),
                subscriber.asOf().toString());
    }

    /** Replaces the whole entry: a point that went with an earlier address would mislead. */
    @Override
    public Saved save(Registers registers, Row row, Subscriber subscriber) {
        return registers.sql().save("subscribers", "phone", subscriber);
    }
}
