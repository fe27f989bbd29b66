/** What every other wing stands on: the database, the API's conventions, accounts, the journal and background jobs. */
@NullMarked
package org.hizir.server.core;

import org.jspecify.annotations.NullMarked;
