package org.hizir.server.imports;

import org.hizir.base.Bounds;

public enum ImportKind {
    stations,
    hospitals,
    units,
    names;

    /**
     * Reads and checks a file, and changes nothing.
     *
     * @param source what error messages call it
     * @param home where its points are expected
     */
    public ReadTable<?> read(String source, byte[] file, Bounds home) {
        return ReadTable.of(form(), source, file, home);
    }

    TableForm<?> form() {
        return switch (this) {
            case stations -> new StationTable();
            case hospitals -> new HospitalTable();
            case units -> new UnitTable();
            case names -> new NameTable();
        };
    }
}
