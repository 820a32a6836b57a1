package org.fugacity.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A figure's SVG, parsed, to be read as a person would read the drawing. */
final class SvgText {
    private final Document document;

    SvgText(String svg) {
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(e);
        }
    }

    List<String> texts() {
        return all("text").stream().map(Element::getTextContent).toList();
    }

    /** The middle of a digit lies 2.8 points above its baseline. */
    double tickHeight(String label) {
        return number(text(label), "y") - 2.8;
    }

    double left(String label) {
        return number(text(label), "x");
    }

    /** The shapes of one kind that are stroked in a colour, within the frames. */
    List<Element> inColour(String tag, String colour) {
        return all(tag).stream()
                .filter(shape -> shape.hasAttribute("clip-path")
                        && inherited(shape, "stroke").equals(colour))
                .toList();
    }

    /** The translucent areas within the frames. */
    long bands(String colour) {
        return all("path").stream()
                .filter(path -> path.hasAttribute("clip-path")
                        && inherited(path, "fill").equals(colour)
                        && inherited(path, "opacity").equals("0.25"))
                .count();
    }

    /** The outlines of round markers. */
    long circles(String colour) {
        return inColour("path", colour).stream()
                .filter(path -> path.getAttribute("d").contains("C"))
                .count();
    }

    static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private Element text(String label) {
        return all("text").stream()
                .filter(text -> text.getTextContent().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not among " + texts()));
    }

    private List<Element> all(String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k -> (Element) nodes.item(k))
                .toList();
    }

    private static String inherited(Element element, String attribute) {
        return !element.hasAttribute(attribute) && element.getParentNode() instanceof Element parent
                ? inherited(parent, attribute)
                : element.getAttribute(attribute);
    }
}
