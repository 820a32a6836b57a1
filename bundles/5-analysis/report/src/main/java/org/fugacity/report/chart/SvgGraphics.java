package org.fugacity.report.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Shape;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DOMGroupManager;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Element;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;

/** Batik's SVG generator, with {@link FigureFont} for its text. The result may stand in a file or within a page. */
final class SvgGraphics extends SVGGraphics2D {
    /** The figure's name keeps its ids apart from those of other figures on the page. */
    SvgGraphics(String name) {
        super(context(name), false);
    }

    private static SVGGeneratorContext context(String name) {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        var defaults = new SVGGeneratorContext.GraphicContextDefaults();
        defaults.setFont(FigureFont.TEXT);
        defaults.setStroke(Renderers.THIN);
        context.setGraphicContextDefaults(defaults);
        context.setPrecision(2);
        context.setComment(null);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return super.generateID(prefix) + "-" + Integer.toHexString(name.hashCode());
            }
        });
        return context;
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return ((FigureFont) font).metrics();
    }

    @Override
    public void draw(Shape shape) {
        if (Drawing.isFinite(shape)) {
            super.draw(shape);
        }
    }

    @Override
    public void fill(Shape shape) {
        if (Drawing.isFinite(shape)) {
            super.fill(shape);
        }
    }

    /** Each run is placed relative to the one before, so that a viewer with a wider font overlaps nothing. */
    @Override
    public void drawString(String markup, float x, float y) {
        Element text = element("text", "");
        text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
        text.setAttribute("x", generatorCtx.doubleString(x));
        text.setAttribute("y", generatorCtx.doubleString(y));
        double end = 0;
        double baseline = 0;
        for (FigureFont.Placed run : ((FigureFont) getFont()).typeset(markup)) {
            Element span = element("tspan", run.text());
            span.setAttribute("font-size", generatorCtx.doubleString(run.size()));
            if (run.italic()) {
                span.setAttribute("font-style", "italic");
            }
            span.setAttribute("dx", generatorCtx.doubleString(run.x() - end));
            span.setAttribute("dy", generatorCtx.doubleString(run.y() - baseline));
            text.appendChild(span);
            end = run.x() + run.width();
            baseline = run.y();
        }
        if (text.hasChildNodes()) {
            // A viewer with a wider font would run a label into the frame.
            text.setAttribute("textLength", generatorCtx.doubleString(end));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
            domGroupManager.addElement(text, DOMGroupManager.FILL);
        }
    }

    /** All that was drawn, on a page of so many points. */
    String document(int width, int height, String title) {
        Element root = getRoot();
        root.replaceChild(element("title", title), root.getFirstChild()); // in place of Batik's empty definitions
        root.setAttribute("role", "img");
        root.setAttribute("width", width + "pt");
        root.setAttribute("height", height + "pt");
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        root.setAttribute("font-family", "'Liberation Sans',Arial,Helvetica,sans-serif");
        LSSerializer writer = ((DOMImplementationLS) getDOMFactory().getImplementation()).createLSSerializer();
        writer.getDomConfig().setParameter("xml-declaration", false);
        return writer.writeToString(root) + "\n";
    }

    private Element element(String tag, String content) {
        Element element = getDOMFactory().createElementNS(SVG_NAMESPACE_URI, tag);
        element.setTextContent(content);
        return element;
    }
}
