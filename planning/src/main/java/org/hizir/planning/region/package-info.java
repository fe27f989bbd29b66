/**
 * The tables that describe a district and the earthquakes that may strike it. {@link RegionReader} checks them and
 * makes a {@link Region}, and {@link DamagedRegion} is that region after one scenario. The scenarios of
 * {@link ExampleRegion} are those for Kartal, Istanbul, in the research report behind Öksüz and Satoğlu (2020) and
 * Çağlayan and Satoğlu (2021).
 */
@NullMarked
package org.hizir.planning.region;

import org.jspecify.annotations.NullMarked;
