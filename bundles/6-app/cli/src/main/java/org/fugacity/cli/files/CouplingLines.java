package org.fugacity.cli.files;

import java.util.Optional;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.cli.files.PipelineText.Line;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.text.NumberText;

/** The lines of a pipeline for an ensemble's couplings: what its files record, or else a guess from their names. */
final class CouplingLines {
    private static final String GUESSED = PipelineText.GUESS + " from the files' names: check it";

    private CouplingLines() {}

    static Line beta(Optional<Double> recorded, NamedCouplings named) {
        return recorded.or(named::coupling)
                .map(value -> new Line("beta: " + NumberText.exact(value), recorded.isPresent() ? "" : GUESSED))
                .orElse(new Line("# beta: ?", PipelineText.UNKNOWN + ": needed for the b_nm"));
    }

    static Optional<Line> masses(NamedCouplings named) {
        return named.masses().map(guess -> masses(guess, GUESSED));
    }

    static Line masses(Masses masses, String comment) {
        return new Line(
                "masses: {light: " + NumberText.exact(masses.light()) + ", heavy: " + NumberText.exact(masses.heavy())
                        + "}",
                comment);
    }
}
