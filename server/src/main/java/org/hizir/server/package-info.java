/**
 * The running centre. {@link org.hizir.server.Centre} starts it. Its eight wings are the packages beside that class,
 * and each may use only those before it: core, geography, resources, dispatch, vehicles, disaster, records,
 * operations.
 */
@NullMarked
package org.hizir.server;

import org.jspecify.annotations.NullMarked;
