/**
 * Reads CSV, TSV and XLSX tables as people save them, and writes CSV and XLSX. Start at {@link TableReader}, which
 * finds the wanted {@link Column}s and gives {@link Row}s whose errors name the row and the column.
 */
@NullMarked
package org.hizir.base.table;

import org.jspecify.annotations.NullMarked;
