package org.fugacity.reduction;

/** The linear effect of one configuration's products on ln <e^X> and on each <O e^X>/<e^X>. */
final class Effects {
    private final SeriesAlgebra algebra;
    private final Terms mean;
    private final double[] reciprocal;
    private final Terms averages;

    Effects(SeriesAlgebra algebra, Terms mean) {
        this.algebra = algebra;
        this.mean = mean;
        reciprocal = algebra.reciprocal(mean.weight());
        averages = algebra.averages(mean);
    }

    Terms mean() {
        return mean;
    }

    Terms of(Terms products) {
        return ofChange(products.plus(-1, mean));
    }

    /** d ln Z = dZ/Z and d(W/Z) = dW/Z - (W/Z) dZ/Z. */
    Terms ofChange(Terms change) {
        Terms relative = change.map(series -> algebra.times(series, reciprocal));
        return relative.with(
                relative.weight(),
                o -> Vectors.plus(relative.operator(o), -1, algebra.times(averages.operator(o), relative.weight())));
    }
}
