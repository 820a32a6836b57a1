package org.fugacity.estimators;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.EstimatorPlugin;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/** Exact traces, from a point source on every colour of every even site. A batch holds 16 of them. */
@Component(service = EstimatorPlugin.class, property = Plugin.NAME + "=exact")
public final class ExactPlugin implements EstimatorPlugin<NoSettings>, Estimator {
    @Override
    public String description() {
        return "Traces without noise, from 3/2 point sources a site: for small lattices";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Estimator create(NoSettings settings) {
        return this;
    }

    @Override
    public String definition() {
        return "exact 1";
    }

    @Override
    public List<Part> parts(int order) {
        return List.of(new Part(Traces.MAIN, Optional.empty(), 1));
    }

    @Override
    public int batches(Lattice lattice, Part part, Flavour flavour, int sources) {
        return (3 * lattice.halfVolume() + HalfField.SOURCES - 1) / HalfField.SOURCES;
    }

    @Override
    public int blockSolves(Lattice lattice, int order) {
        return order + 1;
    }

    @Override
    public Footprint footprint(Lattice lattice, int order) {
        return new Footprint(0, MuDerivatives.memory(lattice, order));
    }

    @Override
    public Sampler prepare(Dirac dirac, int order, Seed seed, Team team, Checkpoint checkpoint) {
        return new PointSources(order);
    }

    /** Overwrites a field with 16 consecutive point sources, counted by even site and then by colour. */
    static void setPoints(QuarkField points, int first, Lattice lattice) {
        points.clear();
        double[] values = new double[HalfField.REALS_PER_SITE];
        for (int source = 0; source < HalfField.SOURCES; source++) {
            int point = first + source;
            if (point / 3 < lattice.halfVolume()) {
                points.even().read(point / 3, values);
                values[HalfField.index(point % 3, source)] = 1;
                points.even().write(point / 3, values);
            }
        }
    }

    private record PointSources(int order) implements Sampler {
        @Override
        public Optional<LowModes> lowModes() {
            return Optional.empty();
        }

        @Override
        public Traces measure(QuarkMatrix matrix, String part, int batch, Inverter inverter) {
            var derivatives = new MuDerivatives(matrix, inverter, order);
            List<double[]> traces = MuDerivatives.emptyTraces(order);
            try (QuarkField points = matrix.workspace().takeQuarkField()) {
                setPoints(points, HalfField.SOURCES * batch, matrix.dirac().lattice());
                derivatives.add(traces, Support.EVEN_SITES, points, points);
            }
            return new Traces(order, MuDerivatives.total(traces), List.of());
        }
    }
}
