package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.joining;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.io.IOException;
import java.io.OutputStream;
import java.security.SecureRandom;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import org.hizir.server.core.pdf.PdfPages;
import org.hizir.server.core.pdf.PrintWords;

/** A4 sheets of tags to cut out. Their codes are random, so sheets printed anywhere, at any time, can be used together. */
final class TagSheets {
    /** No two of these letters look alike, and each is the same key on a Turkish and an English keyboard. */
    private static final String LETTERS = "23456789ACDEFHJKLMNPRTUVWXY";

    private static final int LENGTH = 9;
    private static final int COLUMNS = 2;
    private static final int ROWS = 5;
    private static final float MARGIN = 28;
    private static final float WIDTH = (PDRectangle.A4.getWidth() - 2 * MARGIN) / COLUMNS;
    private static final float HEIGHT = (PDRectangle.A4.getHeight() - 2 * MARGIN) / ROWS;
    private static final float MODULE = 4.6f;
    /** The four modules of white that a QR code needs around it. */
    private static final float QUIET = 4 * MODULE;

    private static final SecureRandom RANDOM = new SecureRandom();

    private TagSheets() {}

    static void write(int sheets, PrintWords words, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDFont font = PdfPages.loadFont(document);
            for (int sheet = 0; sheet < sheets; sheet++) {
                PDPage page = new PDPage(PDRectangle.A4);
                document.addPage(page);
                for (int n = 0; n < COLUMNS * ROWS; n++) {
                    int row = n / COLUMNS;
                    try (var tag =
                            new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true)) {
                        tag.saveGraphicsState();
                        tag.transform(Matrix.getTranslateInstance(MARGIN + n % COLUMNS * WIDTH, MARGIN + row * HEIGHT));
                        draw(tag, font, words);
                        tag.restoreGraphicsState();
                    }
                }
            }
            document.save(out);
        }
    }

    private static void draw(PDPageContentStream tag, PDFont font, PrintWords words) throws IOException {
        String code = RANDOM.ints(LENGTH, 0, LETTERS.length())
                .mapToObj(n -> LETTERS.substring(n, n + 1))
                .collect(joining());
        tag.setLineWidth(0.3f);
        tag.addRect(0, 0, WIDTH, HEIGHT);
        tag.stroke();
        ByteMatrix qr = encode(code);
        for (int y = 0; y < qr.getHeight(); y++) {
            for (int x = 0; x < qr.getWidth(); x++) {
                if (qr.get(x, y) == 1) {
                    tag.addRect(QUIET + x * MODULE, HEIGHT - QUIET - (y + 1) * MODULE, MODULE, MODULE);
                }
            }
        }
        tag.fill();
        float right = 2 * QUIET + qr.getWidth() * MODULE;
        show(tag, font, code, QUIET, 14, 17);
        List<String> lines = List.of(
                "T1     T2     T3     T4",
                "RPM: ______________",
                words.get("tag.time") + ": ______________",
                words.get("tag.name") + ": ______________");
        for (int line = 0; line < lines.size(); line++) {
            show(tag, font, lines.get(line), right, HEIGHT - 32 - 30 * line, line == 0 ? 13 : 10);
        }
    }

    private static ByteMatrix encode(String code) {
        try {
            return Encoder.encode(code, ErrorCorrectionLevel.H).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void show(PDPageContentStream on, PDFont font, String text, float left, float baseline, float size)
            throws IOException {
        on.beginText();
        on.setFont(font, size);
        on.newLineAtOffset(left, baseline);
        on.showText(text);
        on.endText();
    }
}
