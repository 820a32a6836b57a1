package org.fugacity.report.chart;

/** Turns figures into files. It needs Java's drawing classes, but neither a display nor fonts. For one thread. */
public final class Press {
    private final Typeface typeface = new Typeface();

    /** A figure in both formats. */
    public static final class Print {
        private final String svg;
        private final byte[] pdf;

        private Print(String svg, byte[] pdf) {
            this.svg = svg;
            this.pdf = pdf;
        }

        public String svg() {
            return svg;
        }

        public byte[] pdf() {
            return pdf.clone();
        }
    }

    public Print print(Figure figure) {
        Drawing drawing = Layout.of(figure, typeface);
        String title = figure.caption().text();
        return new Print(Svg.of(drawing, figure.name(), title), Pdf.of(drawing, typeface, title));
    }
}
