/**
 * {@code hizir radio}: the programs for the base station ({@link BaseCommand}) and for a vehicle
 * ({@link VehicleCommand}), and the modem on sound files. Start at {@link RadioCommand}.
 */
@NullMarked
package org.hizir.cli.radio;

import org.jspecify.annotations.NullMarked;
