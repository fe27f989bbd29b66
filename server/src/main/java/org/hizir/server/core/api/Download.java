package org.hizir.server.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Starts an answer that the browser saves as a file. */
public final class Download {
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private Download() {}

    public static OutputStream start(HttpServletResponse response, String contentType, String fileName)
            throws IOException {
        response.setContentType(contentType);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(fileName, UTF_8)
                        .build()
                        .toString());
        return response.getOutputStream();
    }

    /** With a byte-order mark, without which Excel garbles Turkish letters. */
    public static Writer startCsv(HttpServletResponse response, String fileName) throws IOException {
        Writer out =
                new BufferedWriter(new OutputStreamWriter(start(response, "text/csv;charset=UTF-8", fileName), UTF_8));
        out.write('\uFEFF');
        return out;
    }
}
