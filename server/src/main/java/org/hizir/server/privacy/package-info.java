/** For how long personal data is kept, and what is held of one person. */
@NullMarked
package org.hizir.server.privacy;

import org.jspecify.annotations.NullMarked;
