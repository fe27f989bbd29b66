/** All that the centre does in the background. {@code Job} lists it, and {@code Jobs} runs it and counts its failures. */
@NullMarked
package org.hizir.server.core.jobs;

import org.jspecify.annotations.NullMarked;
