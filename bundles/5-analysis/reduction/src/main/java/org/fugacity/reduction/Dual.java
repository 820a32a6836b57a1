package org.fugacity.reduction;

/** A complex function of x = mu_B/T at one point, with its derivative there. */
record Dual(double re, double im, double slopeRe, double slopeIm) {
    static final Dual ZERO = new Dual(0, 0, 0, 0);
    static final Dual ONE = new Dual(1, 0, 0, 0);

    Dual plus(Dual b) {
        return new Dual(re + b.re, im + b.im, slopeRe + b.slopeRe, slopeIm + b.slopeIm);
    }

    Dual times(double factor) {
        return new Dual(factor * re, factor * im, factor * slopeRe, factor * slopeIm);
    }

    Dual times(Dual b) {
        return new Dual(
                re * b.re - im * b.im,
                re * b.im + im * b.re,
                slopeRe * b.re - slopeIm * b.im + re * b.slopeRe - im * b.slopeIm,
                slopeRe * b.im + slopeIm * b.re + re * b.slopeIm + im * b.slopeRe);
    }

    Dual squaredModulus() {
        return times(new Dual(re, -im, slopeRe, -slopeIm));
    }

    Dual exp() {
        double size = Math.exp(re);
        return new Dual(size * Math.cos(im), size * Math.sin(im), 0, 0).times(new Dual(1, 0, slopeRe, slopeIm));
    }
}
