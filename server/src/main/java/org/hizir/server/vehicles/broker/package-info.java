/** The embedded or external MQTT broker, the devices that may use it, and the sealed messages to and from them. */
@NullMarked
package org.hizir.server.vehicles.broker;

import org.jspecify.annotations.NullMarked;
