/** Accounts, passwords, sessions and tokens, and the guard that stands before every route. */
@NullMarked
package org.hizir.server.core.access;

import org.jspecify.annotations.NullMarked;
