package io.suriya.solar.spatial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The exponential correlations among some places. Trying variograms asks for the same few ranges again and again. */
final class Correlations {
    private final Locations places;
    private final Map<Double, double[][]> byRange = new HashMap<>();

    Correlations(List<Sample> samples) {
        this.places = Sample.placesOf(samples);
    }

    Locations places() {
        return places;
    }

    /** Each place with those before it. */
    double[][] within(double rangeKm) {
        return byRange.computeIfAbsent(rangeKm, absent -> {
            double[][] rows = new double[places.size()][];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = new double[i];
                for (int j = 0; j < i; j++) {
                    rows[i][j] = Math.exp(-Math.sqrt(places.squaredKm(i, places, j)) / rangeKm);
                }
            }
            return rows;
        });
    }
}
