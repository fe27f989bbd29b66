package org.hizir.server.imports;

public enum ImportKind {
    stations,
    hospitals,
    units;

    /** Reads and checks a file, and changes nothing. {@code source} is what error messages call it. */
    public ReadTable<?> read(String source, byte[] file) {
        return switch (this) {
            case stations -> ReadTable.of(new StationTable(), source, file);
            case hospitals -> ReadTable.of(new HospitalTable(), source, file);
            case units -> ReadTable.of(new UnitTable(), source, file);
        };
    }
}
