/** Opening a case, from a call or from a crew that met the patient, and handing it to a physician. */
@NullMarked
package org.hizir.server.dispatch.intake;

import org.jspecify.annotations.NullMarked;
