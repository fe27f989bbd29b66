/**
 * Finds a place from what a call taker types, typos and all, and an address from a point. Start at {@link Places}, and
 * then read {@link Search}, which holds the whole path of a query. docs/addresses.md lists the classes by step.
 */
@NullMarked
package org.hizir.maps.search;

import org.jspecify.annotations.NullMarked;
