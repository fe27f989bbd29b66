/**
 * What the radio programs and the tag reader's bridge share, as they all stand between a device and the centre: the
 * centre's API ({@link CentreLink}), and a folder for what must outlast a restart ({@link StateFolder}).
 */
@NullMarked
package org.hizir.cli.relay;

import org.jspecify.annotations.NullMarked;
