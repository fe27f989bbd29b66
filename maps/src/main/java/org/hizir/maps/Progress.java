package org.hizir.maps;

/**
 * How far an import has come. Reports may come from several threads, but one at a time.
 *
 * @param percent of the whole import; it never falls
 */
public record Progress(String step, int percent) {}
