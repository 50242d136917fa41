package io.tailswap.internal.files.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through the elements of an XML file in a workbook, by their names without a namespace. */
final class XmlPart implements Closeable {
    /** How a workbook writes a character that XML does not allow. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;

    XmlPart(InputStream bytes) throws IOException {
        this.bytes = bytes;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            xml = factory.createXMLStreamReader(bytes);
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Moves to the next element. Returns false at the end of the file. */
    boolean next() throws IOException {
        return nextWithin("");
    }

    /** Moves to the next element. Returns false at the end of the element with this name. */
    boolean nextWithin(String parent) throws IOException {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals(parent)) {
                    return false;
                }
            }
            return false;
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** An attribute of the current element, or an empty string. */
    String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** The text of the current element. */
    String text() throws IOException {
        try {
            String text = xml.getElementText();
            return text.contains("_x")
                    ? ESCAPE.matcher(text)
                            .replaceAll(code ->
                                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                    : text;
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** The text of the current element's runs, without the guides to their pronunciation. */
    String richText() throws IOException {
        String parent = name();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(parent)) {
            phonetic |= name().equals("rPh");
            if (name().equals("t") && !phonetic) {
                text.append(text());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
