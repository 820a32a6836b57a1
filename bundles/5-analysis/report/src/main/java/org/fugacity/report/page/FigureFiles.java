package org.fugacity.report.page;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.lattice.Team;
import org.fugacity.report.chart.Drawing;

/** Publishes each figure as CSV, SVG and PDF, and keeps the SVG for the page. One that cannot be drawn costs nothing else. */
public final class FigureFiles {
    private final AnalysisContext context;
    private final String folder;
    private final Map<String, String> drawings = new HashMap<>();
    private boolean canDraw = true;

    public FigureFiles(AnalysisContext context) {
        this.context = context;
        this.folder = context.name().equals("report") ? "figures" : context.name() + "-figures";
    }

    public void publish(String name, Table numbers, Supplier<Drawing> drawing) {
        Team.stopIfInterrupted();
        context.publishFile(path(name, "csv"), numbers);
        if (!canDraw) {
            return;
        }
        String svg;
        byte[] pdf;
        try {
            Drawing drawn = drawing.get();
            svg = drawn.svg();
            pdf = drawn.pdf();
        } catch (RuntimeException e) {
            context.notices()
                    .warn("The figure " + name + " could not be drawn (" + e + "). Its numbers are in "
                            + path(name, "csv") + ".");
            return;
        } catch (LinkageError e) {
            canDraw = false;
            context.notices()
                    .warn(
                            "The figures were not drawn, because this Java runtime lacks its drawing classes (" + e
                                    + "). All tables are written, and the figures' numbers are in " + folder
                                    + "/. Run the same command on a runtime with the module java.desktop; a headless one will do.");
            return;
        }
        context.publishFile(path(name, "svg"), svg.getBytes(StandardCharsets.UTF_8));
        context.publishFile(path(name, "pdf"), pdf);
        drawings.put(name, svg);
    }

    /** From the page. */
    String path(String name, String type) {
        return folder + "/" + name + "." + type;
    }

    /** Empty if the figure could not be drawn. */
    String svg(String name) {
        return drawings.getOrDefault(name, "");
    }
}
