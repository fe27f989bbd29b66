/**
 * Earthquakes and other events with many casualties, as they happen and as they are planned for. It follows a research
 * report after Öksüz and Satoğlu (2020) and Çağlayan and Satoğlu (2021). The models are in the planning module.
 */
@NullMarked
package org.hizir.server.disaster;

import org.jspecify.annotations.NullMarked;
