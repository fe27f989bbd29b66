/** What the service has to work with: stations, units, hospitals and staff, and where each vehicle is. */
@NullMarked
package org.hizir.server.resources;

import org.jspecify.annotations.NullMarked;
