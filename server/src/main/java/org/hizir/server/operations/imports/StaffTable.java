package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.resources.staff.Person;
import org.jspecify.annotations.Nullable;

final class StaffTable implements TableForm<Person> {
    private static final Column ID = Column.required("id", "Kod", "Sicil", "Sicil no");
    private static final Column NAME = Column.required("name", "Ad", "Adı", "Adı soyadı", "Ad soyad");
    private static final Column TITLE = Column.optional("title", "Unvan", "Unvanı", "Görevi");
    private static final Column PHONE = Column.optional("phone", "Telefon", "Tel");

    @Override
    public List<Column> columns() {
        return List.of(ID, NAME, TITLE, PHONE);
    }

    @Override
    public Person read(Row row) {
        return new Person(
                row.getIdentifier(ID),
                row.getText(NAME),
                row.findText(TITLE).orElse(null),
                row.findText(PHONE).map(given -> row.getIdentifier(PHONE)).orElse(null));
    }

    @Override
    public List<@Nullable Object> cells(Person person) {
        return Arrays.asList(person.id(), person.name(), person.title(), person.phone());
    }

    @Override
    public Saved save(Registers registers, Row row, Person read) {
        Person stored = registers.roster().findPerson(read.id()).orElse(read);
        return registers
                .roster()
                .save(new Person(
                        read.id(),
                        read.name(),
                        (row.has(TITLE) ? read : stored).title(),
                        (row.has(PHONE) ? read : stored).phone()));
    }
}
