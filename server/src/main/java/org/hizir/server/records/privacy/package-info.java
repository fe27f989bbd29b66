/** For how long personal data is kept, and the export and erasure of what is held of one person. */
@NullMarked
package org.hizir.server.records.privacy;

import org.jspecify.annotations.NullMarked;
