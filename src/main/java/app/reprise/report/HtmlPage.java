package app.reprise.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a page that needs no other file and runs no script. */
record HtmlPage(Writer out) {

    void open(String title) throws IOException {
        print("""
                <!DOCTYPE html>
                <html lang="en"><head>
                <meta charset="utf-8"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title>Reprise: %s</title>
                <style>""", title);
        try (InputStream style = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
            out.write(new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
        print("</style></head><body><main>");
    }

    void close() throws IOException {
        print("</main></body></html>");
    }

    /** Every value reaches the page through here, and so is escaped. */
    void print(String markup, String... values) throws IOException {
        out.write(markup.formatted(Stream.of(values).map(HtmlPage::escape).toArray()));
        out.write('\n');
    }

    private static String escape(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
