package io.suriya.solar.spatial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The exponential model: γ(h) = nugget + partial sill (1 − exp(−h/range)) for h above 0, as gstat's {@code Exp}.
 *
 * @param rangeKm the distance at which the correlation has fallen to 1/e
 */
public record Variogram(double nugget, double partialSill, double rangeKm) {
    /** The shape to expect of monthly clearness, with a sill of 1. */
    public static final Variogram USUAL = new Variogram(0.25, 0.75, 500);

    private static final double[] NUGGET_SHARES = {0.02, 0.1, 0.2, 0.35, 0.5, 0.7};
    private static final double[] RANGES_KM = {50, 100, 200, 400, 800, 1600};

    /** The node of that grid which lies nearest the usual shape. */
    private static final int START = 2 * RANGES_KM.length + 3;

    // How far, in natural logarithms, a fit may cheaply stray from the usual shape.
    private static final double NUGGET_FREEDOM = 0.5;
    private static final double RANGE_FREEDOM = 0.7;

    public Variogram {
        if (!(nugget >= 0 && partialSill > 0 && rangeKm > 0)) {
            throw new IllegalArgumentException(
                    "no variogram has nugget " + nugget + ", partial sill " + partialSill + " and range " + rangeKm);
        }
    }

    /**
     * The shape, with a sill of 1, of the highest restricted likelihood. It is drawn towards the usual one, since a few
     * dozen stations say little.
     */
    public static Variogram fit(List<Sample> samples) {
        return fit(samples, new Correlations(samples));
    }

    static Variogram fit(List<Sample> samples, Correlations correlations) {
        // Climbs from the usual shape to the nearest peak. The prior makes a higher one elsewhere unlikely.
        Map<Integer, Double> scores = new HashMap<>();
        ToDoubleFunction<Integer> scoreAt =
                node -> scores.computeIfAbsent(node, unknown -> shapeAt(node).score(samples, correlations));
        int best = START;
        for (int from = -1; from != best; ) {
            from = best;
            int along = from % RANGES_KM.length;
            for (int next : new int[] {
                from - RANGES_KM.length,
                from + RANGES_KM.length,
                along == 0 ? -1 : from - 1,
                along == RANGES_KM.length - 1 ? -1 : from + 1
            }) {
                if (next >= 0
                        && next < NUGGET_SHARES.length * RANGES_KM.length
                        && scoreAt.applyAsDouble(next) > scoreAt.applyAsDouble(best)) {
                    best = next;
                }
            }
        }
        return shapeAt(best);
    }

    private static Variogram shapeAt(int node) {
        double nugget = NUGGET_SHARES[node / RANGES_KM.length];
        return new Variogram(nugget, 1 - nugget, RANGES_KM[node % RANGES_KM.length]);
    }

    private double score(List<Sample> samples, Correlations correlations) {
        return new Kriging(samples, this, true, correlations).logLikelihood()
                - Math.pow(Math.log(nugget / USUAL.nugget) / NUGGET_FREEDOM, 2) / 2
                - Math.pow(Math.log(rangeKm / USUAL.rangeKm) / RANGE_FREEDOM, 2) / 2;
    }

    public double sill() {
        return nugget + partialSill;
    }

    public Variogram times(double factor) {
        return new Variogram(factor * nugget, factor * partialSill, rangeKm);
    }

    double covariance(double kilometres) {
        return kilometres == 0 ? sill() : partialSill * Math.exp(-kilometres / rangeKm);
    }
}
