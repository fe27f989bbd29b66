/**
 * Writes a run's results as files to keep or pass on: a workbook, GeoJSON and an HTML page. Start at {@link Dossier}.
 */
@NullMarked
package org.hizir.planning.report;

import org.jspecify.annotations.NullMarked;
