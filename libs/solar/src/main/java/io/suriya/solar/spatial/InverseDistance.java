package io.suriya.solar.spatial;

import io.suriya.solar.Position;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shepard's interpolation: the mean of the samples, weighted by 1/d². Samples at one place share it equally. */
public final class InverseDistance {
    /** About 6 m, squared: it keeps the weight finite on top of a sample. */
    private static final double NEAREST_SQUARED = 4e-5;

    private final Locations places;
    private final double[] values;

    public InverseDistance(List<Sample> samples) {
        if (samples.isEmpty()) {
            throw new IllegalArgumentException("interpolation needs a sample, and there are none");
        }
        places = Sample.placesOf(samples);
        values = samples.stream().mapToDouble(Sample::value).toArray();
    }

    public double at(Position position) {
        return at(new Locations(List.of(position)))[0];
    }

    public double[] at(Locations targets) {
        double[] means = new double[targets.size()];
        Arrays.setAll(means, target -> mean(targets, target, -1));
        return means;
    }

    /** Each sample less what the others make of its place. */
    public double[] leaveOneOutErrors() {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - mean(places, i, i))
                .toArray();
    }

    private double mean(Locations targets, int target, int without) {
        double weights = 0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double squared = places.squaredKm(i, targets, target);
            double weight = i == without ? 0 : 1 / (squared > NEAREST_SQUARED ? squared : NEAREST_SQUARED);
            weights += weight;
            sum += weight * values[i];
        }
        return sum / weights;
    }
}
