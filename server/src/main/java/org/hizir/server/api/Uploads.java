package org.hizir.server.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.hizir.base.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Reads a request's body whole, within a limit that keeps it from filling the heap. */
public final class Uploads {
    private static final int MAX_MEGABYTES = 16;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private Uploads() {}

    public static byte[] read(HttpServletRequest request) throws IOException {
        byte[] body = request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (body.length > MAX_BYTES) {
            throw new Refusal(Code.tooLarge, "A request may hold at most " + MAX_MEGABYTES + " MB. Split the file");
        }
        return body;
    }

    /** For JSON that holds whole files, and so may be larger than any other. */
    public static <T> T readJson(HttpServletRequest request, Class<T> type) throws IOException {
        try {
            return Field.required("body", JsonMapper.shared().readValue(read(request), type));
        } catch (JacksonException e) {
            throw new BadInputException("The body is not the JSON that this route takes: " + e.getOriginalMessage(), e);
        }
    }
}
