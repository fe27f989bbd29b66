package org.hizir.server.core.pdf;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** A document of headings and labelled values, which flow over as many A4 pages as they need. */
public final class PdfPages {
    /** PDFBox carries this font, which has the Turkish letters. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final float MARGIN = 48;
    private static final float LABEL_WIDTH = 140;
    private static final float TEXT_SIZE = 9.5f;
    private static final float LINE_HEIGHT = 13;

    public record Entry(String label, String value) {}

    public record Section(
            String heading, List<Entry> entries, @Nullable PdfMap map) {
        public Section(String heading, List<Entry> entries) {
            this(heading, entries, null);
        }
    }

    private final PDDocument document;
    private final PDType0Font font;
    private final String title;
    private PDPageContentStream page;
    private float y;

    private PdfPages(PDDocument document, String title) throws IOException {
        this.document = document;
        this.title = title;
        font = loadFont(document);
        page = addPage();
    }

    public static PDType0Font loadFont(PDDocument document) throws IOException {
        try (InputStream file = requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            return PDType0Font.load(document, file);
        }
    }

    /** The title heads every page, so that a loose one can be put back. */
    public static byte[] write(String title, List<Section> sections) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            PdfPages pages = new PdfPages(document, title);
            for (Section section : sections) {
                pages.add(section);
            }
            pages.page.close();
            var out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    private void add(Section section) throws IOException {
        PdfMap map = section.map();
        makeRoom(4 + (map == null ? 0 : (int) (PdfMap.HEIGHT / LINE_HEIGHT)));
        y -= LINE_HEIGHT / 2;
        show(page, section.heading(), MARGIN, y, 11);
        page.setLineWidth(0.5f);
        page.moveTo(MARGIN, y - 4);
        page.lineTo(PDRectangle.A4.getWidth() - MARGIN, y - 4);
        page.stroke();
        y -= LINE_HEIGHT + 4;
        if (map != null) {
            y -= PdfMap.HEIGHT - LINE_HEIGHT / 2;
            page.saveGraphicsState();
            page.transform(Matrix.getTranslateInstance(MARGIN, y));
            map.draw(page, (text, left, baseline, size) -> show(page, text, left, baseline, size));
            page.restoreGraphicsState();
            y -= LINE_HEIGHT + 4;
        }
        for (Entry entry : section.entries()) {
            List<String> label = wrap(entry.label(), LABEL_WIDTH - TEXT_SIZE / 2);
            makeRoom(label.size());
            page.setNonStrokingColor(0.35f);
            for (int line = 0; line < label.size(); line++) {
                show(page, label.get(line), MARGIN, y - line * LINE_HEIGHT, TEXT_SIZE);
            }
            page.setNonStrokingColor(0f);
            List<String> value = wrap(entry.value(), PDRectangle.A4.getWidth() - 2 * MARGIN - LABEL_WIDTH);
            for (String line : value) {
                makeRoom(1);
                show(page, line, MARGIN + LABEL_WIDTH, y, TEXT_SIZE);
                y -= LINE_HEIGHT;
            }
            y -= Math.max(0, label.size() - value.size()) * LINE_HEIGHT;
        }
    }

    private void makeRoom(int lines) throws IOException {
        if (y - (lines - 1) * LINE_HEIGHT < MARGIN) {
            page.close();
            page = addPage();
        }
    }

    private PDPageContentStream addPage() throws IOException {
        PDPage added = new PDPage(PDRectangle.A4);
        document.addPage(added);
        var stream = new PDPageContentStream(document, added);
        float top = PDRectangle.A4.getHeight() - MARGIN;
        show(stream, title, MARGIN, top, 14);
        show(
                stream,
                Integer.toString(document.getNumberOfPages()),
                PDRectangle.A4.getWidth() - MARGIN - 8,
                top,
                TEXT_SIZE);
        y = top - 2 * LINE_HEIGHT;
        return stream;
    }

    private void show(PDPageContentStream on, String text, float left, float baseline, float size) throws IOException {
        on.beginText();
        on.setFont(font, size);
        on.newLineAtOffset(left, baseline);
        on.showText(printable(text));
        on.endText();
    }

    /** Breaks at spaces, and within a word only if it is longer than a line. */
    private List<String> wrap(String text, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            StringBuilder line = new StringBuilder();
            for (int letter : printable(paragraph).codePoints().toArray()) {
                if (font.getStringWidth(line + Character.toString(letter)) * TEXT_SIZE / 1000 > width) {
                    int space = line.lastIndexOf(" ");
                    int end = space < 0 ? line.length() : space + 1;
                    lines.add(line.substring(0, end));
                    line.delete(0, end);
                }
                line.appendCodePoint(letter);
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** A letter that the font lacks is written as its code, which loses less than a question mark would. */
    private String printable(String text) throws IOException {
        StringBuilder printable = new StringBuilder();
        for (int letter : text.replace('\t', ' ').codePoints().toArray()) {
            try {
                font.encode(Character.toString(letter));
                printable.appendCodePoint(letter);
            } catch (IllegalArgumentException notInFont) {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", letter));
            }
        }
        return printable.toString();
    }
}
