/**
 * What all routes share: refusals and how they are answered, checks of fields, paging, uploads and idempotency keys.
 */
@NullMarked
package org.hizir.server.core.api;

import org.jspecify.annotations.NullMarked;
