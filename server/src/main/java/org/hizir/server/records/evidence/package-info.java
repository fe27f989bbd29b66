/** The signed file that shows how one case was answered, and the check of such a file. */
@NullMarked
package org.hizir.server.records.evidence;

import org.jspecify.annotations.NullMarked;
