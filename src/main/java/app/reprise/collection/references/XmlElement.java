package app.reprise.collection.references;

import app.reprise.collection.playlist.MarkedInput;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.XmlStreamReader;

/** A part of an XML file. Only the parts that are asked for are held in memory, and nothing is loaded from outside. */
record XmlElement(String name, Map<String, String> attributes, StringBuilder content, List<XmlElement> children) {
    private static final int MOST_ELEMENTS = 1_000_000;
    private static final int MOST_TEXT = 1 << 16;
    private static final int DEEPEST = 1000;
    private static final int PROLOG_BYTES = 4096;
    private static final Pattern ROOT = Pattern.compile("<([A-Za-z][\\w-]*)");

    /** Whether to hand over the element of this name, at a depth that is 1 for the root. */
    interface Wanted {
        boolean test(String name, int depth);
    }

    static void each(Path file, String name, Consumer<XmlElement> sink) throws IOException {
        each(file, (found, depth) -> found.equals(name), sink);
    }

    static void each(Path file, Wanted wanted, Consumer<XmlElement> sink) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // Without a DTD the only entities are those like "&amp;", of which a library has more than newer Javas allow.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        try (InputStream in = BoundedInput.open(file);
                Reader text = decoded(in)) {
            read(factory.createXMLStreamReader(text), wanted, sink);
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            throw new RefusedException(
                    e.getLocation() == null
                            ? Failure.BAD_XML.with()
                            : Failure.BAD_XML_LINE.with(e.getLocation().getLineNumber()));
        }
    }

    /** The name of the first element, or the empty string if the file does not begin like XML. */
    static String rootOf(Path file) throws IOException {
        try (InputStream in = BoundedInput.open(file);
                Reader text = decoded(in)) {
            char[] start = new char[PROLOG_BYTES];
            Matcher root =
                    ROOT.matcher(new String(start, 0, Math.max(0, text.read(start))).replaceAll("(?s)<!--.*?-->", ""));
            return root.find() ? root.group(1) : "";
        }
    }

    /**
     * The parser would stop at the first byte that does not fit, and complain on the terminal. A byte-order mark goes before
     * the declaration, which an editor leaves as it was.
     */
    private static Reader decoded(InputStream file) throws IOException {
        BOMInputStream in = MarkedInput.of(file);
        return in.hasBOM()
                ? new InputStreamReader(in, in.getBOMCharsetName())
                : XmlStreamReader.builder().setInputStream(in).get();
    }

    private static void read(XMLStreamReader xml, Wanted wanted, Consumer<XmlElement> sink)
            throws XMLStreamException, RefusedException {
        Deque<XmlElement> open = new ArrayDeque<>();
        int depth = 0;
        int held = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT
                    && (wanted.test(xml.getLocalName(), ++depth) || !open.isEmpty())) {
                XmlElement element =
                        new XmlElement(xml.getLocalName(), new HashMap<>(), new StringBuilder(), new ArrayList<>());
                IntStream.range(0, xml.getAttributeCount())
                        .forEach(i -> element.attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
                held = open.isEmpty() ? 0 : held + 1;
                if (held > MOST_ELEMENTS) {
                    throw new RefusedException(Failure.LARGE_ENTRY.with("a million parts"));
                }
                Optional.ofNullable(open.peek()).ifPresent(parent -> parent.children.add(element));
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                XmlElement closed = open.poll();
                if (closed != null && open.isEmpty()) {
                    sink.accept(closed);
                }
            } else if (xml.isCharacters()
                    && !open.isEmpty()
                    && open.element().content.length() < MOST_TEXT) {
                open.element().content.append(xml.getText());
            }
        }
    }

    /** The empty string where there is none. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    String text() {
        return content.toString().strip();
    }

    Stream<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName));
    }

    /** An empty element where there is none. */
    XmlElement child(String childName) {
        return all(childName)
                .findFirst()
                .orElseGet(() -> new XmlElement(childName, Map.of(), new StringBuilder(), List.of()));
    }
}
