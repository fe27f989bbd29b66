/** What is known of a telephone number: its history, its subscriber, its handset's location, and blocks. */
@NullMarked
package org.hizir.server.dispatch.callers;

import org.jspecify.annotations.NullMarked;
