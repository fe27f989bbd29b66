/** Who may do what. {@code Permission} is the whole table, and each route names what it needs with {@code Requires}. */
@NullMarked
package org.hizir.server.core.roles;

import org.jspecify.annotations.NullMarked;
