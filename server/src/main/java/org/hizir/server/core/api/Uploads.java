package org.hizir.server.core.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Reads a request's body whole, within a limit that keeps it from filling the heap. */
public final class Uploads {
    private static final int FILE_MEGABYTES = 16;
    private static final Pattern TAKES_FILES = Pattern.compile("/api/v1/(imports/.*|regions.*|units/[^/]+/logs)");

    private Uploads() {}

    static boolean takesFiles(HttpServletRequest request) {
        return TAKES_FILES.matcher(request.getServletPath()).matches();
    }

    public static byte[] read(HttpServletRequest request) throws IOException {
        int megabytes = takesFiles(request) ? FILE_MEGABYTES : 1;
        int most = megabytes << 20;
        byte[] body = request.getContentLengthLong() > most
                ? null
                : request.getInputStream().readNBytes(most + 1);
        if (body == null || body.length > most) {
            throw new Refusal(ProblemCode.tooLarge, "This request may hold at most " + megabytes + " MB. Split it");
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
