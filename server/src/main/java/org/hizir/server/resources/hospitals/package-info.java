/** The register of hospitals, with their free beds, their condition and their diversions. */
@NullMarked
package org.hizir.server.resources.hospitals;

import org.jspecify.annotations.NullMarked;
