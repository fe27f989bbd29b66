/** The form that is filled in for each patient, its printed page, and the list of ICD-10 diagnoses. */
@NullMarked
package org.hizir.server.dispatch.forms;

import org.jspecify.annotations.NullMarked;
