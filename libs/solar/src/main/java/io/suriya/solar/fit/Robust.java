package io.suriya.solar.fit;

import java.util.Arrays;

/** Location and spread that outliers do not move. Values of NaN are passed over, and no values give NaN. */
public final class Robust {
    /** Makes the median absolute deviation of a normal distribution its standard deviation. */
    private static final double MAD_TO_DEVIATION = 1.4826;

    private Robust() {}

    public static double median(double... values) {
        double[] sorted = values.clone();
        // NaN sorts last.
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }

    public static double deviation(double... values) {
        double median = median(values);
        double[] distances = new double[values.length];
        Arrays.setAll(distances, i -> Math.abs(values[i] - median));
        return MAD_TO_DEVIATION * median(distances);
    }
}
