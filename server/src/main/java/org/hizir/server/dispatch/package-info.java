/**
 * The day's work, from a call to a case, to a unit's mission, to a hospital and the patient's form. It grew from
 * Çağlar (2005), a thesis on Bursa's 112 service.
 */
@NullMarked
package org.hizir.server.dispatch;

import org.jspecify.annotations.NullMarked;
