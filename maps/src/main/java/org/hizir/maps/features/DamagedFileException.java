package org.hizir.maps.features;

/** What is wrong inside a map file, as a clause that {@link OsmFile} completes with the file's name and a remedy. */
final class DamagedFileException extends RuntimeException {
    DamagedFileException(String fault) {
        super(fault);
    }

    DamagedFileException(String fault, Throwable cause) {
        super(fault, cause);
    }
}
