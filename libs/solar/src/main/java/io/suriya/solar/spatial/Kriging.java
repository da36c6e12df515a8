package io.suriya.solar.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Kriging from all samples, which must lie at distinct places. The covariances are factored once, C = L Lᵀ, and targets
 * are solved in blocks, whose inner loops the processor can vectorise.
 */
public final class Kriging {
    private static final int BLOCK = 256;

    private final Locations places;
    private final Variogram variogram;
    private final boolean ordinary;
    private final int count;
    private final double[][] lower;

    /** L⁻¹ 1, and L⁻¹ (z − mean). */
    private final double[] ones;

    private final double[] residuals;
    private final double mean;

    /** Values with their standard deviations. */
    @SuppressWarnings("ArrayRecordComponent") // A raster is too large to box, and is never compared.
    public record Prediction(double[] values, double[] deviations) {}

    /** Ordinary kriging finds the mean. Otherwise it is simple kriging about zero, which suits residuals. */
    public Kriging(List<Sample> samples, Variogram variogram, boolean ordinary) {
        this(samples, variogram, ordinary, new Correlations(samples));
    }

    Kriging(List<Sample> samples, Variogram variogram, boolean ordinary, Correlations correlations) {
        this.places = correlations.places();
        this.variogram = variogram;
        this.ordinary = ordinary;
        this.count = samples.size();
        lower = new double[count][];
        double[][] among = correlations.within(variogram.rangeKm());
        for (int i = 0; i < count; i++) {
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                double covariance = among[i][j] == 1 ? variogram.sill() : variogram.partialSill() * among[i][j];
                row[j] = (covariance - dot(row, lower[j], 0, j)) / lower[j][j];
            }
            row[i] = Math.sqrt(variogram.sill() * (1 + samples.get(i).doubt()) - dot(row, row, 0, i));
            if (!(row[i] > 0)) {
                throw new IllegalArgumentException(
                        "two samples lie at " + samples.get(i).position());
            }
            lower[i] = row;
        }
        ones = forward(samples.stream().mapToDouble(sample -> 1).toArray(), 0);
        residuals = forward(samples.stream().mapToDouble(Sample::value).toArray(), 0);
        mean = ordinary ? dot(ones, residuals) / dot(ones, ones) : 0;
        Arrays.setAll(residuals, i -> residuals[i] - mean * ones[i]);
    }

    public Prediction at(Locations targets) {
        Prediction prediction = new Prediction(new double[targets.size()], new double[targets.size()]);
        IntStream blocks = IntStream.range(0, (targets.size() + BLOCK - 1) / BLOCK);
        (targets.size() > BLOCK ? blocks.parallel() : blocks)
                .forEach(block -> solve(targets, block * BLOCK, prediction));
        return prediction;
    }

    /** Without the deviations, whose cost grows with the square of the count. */
    public double[] values(Locations targets) {
        double[] weights = residuals.clone();
        for (int i = count - 1; i >= 0; i--) {
            weights[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                weights[j] -= lower[i][j] * weights[i];
            }
        }
        double[] values = new double[targets.size()];
        for (int t = 0; t < values.length; t++) {
            double sum = mean;
            for (int i = 0; i < count; i++) {
                sum += weights[i] * variogram.covariance(Math.sqrt(places.squaredKm(i, targets, t)));
            }
            values[t] = sum;
        }
        return values;
    }

    /** Each sample less what the others make of its place, with the deviation expected of that (Dubrule 1983). */
    public Prediction leaveOneOutErrors() {
        Prediction errors = new Prediction(new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            double[] unit = new double[count];
            unit[i] = 1;
            double[] column = forward(unit, i);
            double precision = dot(column, column) - (ordinary ? Math.pow(dot(column, ones), 2) / dot(ones, ones) : 0);
            errors.values[i] = dot(column, residuals) / precision;
            errors.deviations[i] = Math.sqrt(1 / precision);
        }
        return errors;
    }

    /** Restricted, with the sill at its best value, and less a constant. */
    double logLikelihood() {
        double logDeterminant = IntStream.range(0, count)
                .mapToDouble(i -> 2 * Math.log(lower[i][i]))
                .sum();
        return -(logDeterminant + Math.log(dot(ones, ones)) + (count - 1) * Math.log(dot(residuals, residuals))) / 2;
    }

    private void solve(Locations targets, int first, Prediction into) {
        int size = Math.min(BLOCK, targets.size() - first);
        double[][] solved = new double[count][size];
        double[] values = new double[size];
        double[] explained = new double[size];
        double[] weights = new double[size];
        for (int i = 0; i < count; i++) {
            double[] row = solved[i];
            for (int t = 0; t < size; t++) {
                row[t] = variogram.covariance(Math.sqrt(places.squaredKm(i, targets, first + t)));
            }
            int j = 0;
            for (; j + 3 < i; j += 4) {
                subtract(row, lower[i], solved, j);
            }
            for (; j < i; j++) {
                addScaled(row, -lower[i][j], solved[j]);
            }
            double scale = 1 / lower[i][i];
            for (int t = 0; t < size; t++) {
                row[t] *= scale;
                explained[t] += row[t] * row[t];
            }
            addScaled(values, residuals[i], row);
            addScaled(weights, ones[i], row);
        }
        double meanVariance = ordinary ? 1 / dot(ones, ones) : 0;
        for (int t = 0; t < size; t++) {
            into.values[first + t] = mean + values[t];
            into.deviations[first + t] = Math.sqrt(
                    Math.max(0, variogram.sill() - explained[t] + (1 - weights[t]) * (1 - weights[t]) * meanVariance));
        }
    }

    /** Four rows at once, which saves three of every four stores. */
    private static void subtract(double[] row, double[] factors, double[][] solved, int first) {
        double a = factors[first];
        double b = factors[first + 1];
        double c = factors[first + 2];
        double d = factors[first + 3];
        double[] ofA = solved[first];
        double[] ofB = solved[first + 1];
        double[] ofC = solved[first + 2];
        double[] ofD = solved[first + 3];
        for (int t = 0; t < row.length; t++) {
            row[t] -= a * ofA[t] + b * ofB[t] + c * ofC[t] + d * ofD[t];
        }
    }

    private static void addScaled(double[] sum, double factor, double[] other) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += factor * other[t];
        }
    }

    /** Solves L x = right in place, where all before {@code first} are zero. */
    private double[] forward(double[] right, int first) {
        for (int i = first; i < count; i++) {
            right[i] = (right[i] - dot(lower[i], right, first, i)) / lower[i][i];
        }
        return right;
    }

    private static double dot(double[] one, double[] other) {
        return dot(one, other, 0, one.length);
    }

    /** In two sums, so that each addition need not wait for the one before. */
    private static double dot(double[] one, double[] other, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            even += one[i] * other[i];
            odd += one[i + 1] * other[i + 1];
        }
        return even + odd + (i < to ? one[i] * other[i] : 0);
    }
}
