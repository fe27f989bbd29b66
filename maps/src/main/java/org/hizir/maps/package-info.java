/**
 * The map of a data folder: importing it, keeping its versions, and opening it. Start at {@link MapStore}. It opens a
 * {@link CityMap}, which holds the roads, places and tiles that the packages below this one build.
 */
@NullMarked
package org.hizir.maps;

import org.jspecify.annotations.NullMarked;
