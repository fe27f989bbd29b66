package org.hizir.server.dispatch.forms;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One patient of one mission. Each mission starts with one, which also serves where there was no patient. */
record Form(
        long id,
        long mission,
        FormContent content,
        Instant openedAt,
        @Nullable Instant closedAt,
        @Nullable String closedBy) {}
