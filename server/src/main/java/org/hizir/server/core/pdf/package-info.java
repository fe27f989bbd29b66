/** Printed pages: their layout, their maps, and their words in Turkish and English. */
@NullMarked
package org.hizir.server.core.pdf;

import org.jspecify.annotations.NullMarked;
