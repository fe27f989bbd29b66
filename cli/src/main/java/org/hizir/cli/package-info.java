/**
 * The {@code hizir} command. Start at {@link Hizir}, which lists the subcommands and turns errors into exit codes. Each
 * subcommand is a class named after it, here or in a package below this one.
 */
@NullMarked
package org.hizir.cli;

import org.jspecify.annotations.NullMarked;
