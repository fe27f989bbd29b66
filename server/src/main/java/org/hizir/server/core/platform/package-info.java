/** The embedded or external PostgreSQL, plain SQL on it ({@code Sql}), and the centre's settings. */
@NullMarked
package org.hizir.server.core.platform;

import org.jspecify.annotations.NullMarked;
