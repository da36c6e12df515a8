package io.suriya.benchmarks;

import io.suriya.solar.tilt.SunshineSeries;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Geometry, the sunshine model, the diffuse split and tilt over eleven million simulated station-days, beside NumPy. */
public final class SeriesBenchmark {
    private static final int STATIONS = 1000;
    private static final LocalDate FIRST = LocalDate.of(1994, 1, 1);
    private static final int DAYS = 10_957;
    private static final int ROUNDS = 7;

    private SeriesBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        double[][] sunshine = new double[STATIONS][DAYS];
        Arrays.setAll(
                sunshine,
                station -> IntStream.range(0, DAYS)
                        .mapToDouble(day -> sunshineOf(station, day))
                        .toArray());
        double[][][] results = new double[3][STATIONS][DAYS];
        IntConsumer estimate = station -> new SunshineSeries(-55 + 0.11 * station, 0.25, 0.5, 20, 0.2)
                .estimate(FIRST, sunshine[station], results[0][station], results[1][station], results[2][station]);
        double alone = Peer.time(ROUNDS, () -> {
            IntStream.range(0, STATIONS).forEach(estimate);
            return results;
        });
        double together = Peer.time(ROUNDS, () -> {
            IntStream.range(0, STATIONS).parallel().forEach(estimate);
            return results;
        });
        double[] numpy = Peer.run(Peer.PYTHON, "numpy_series.py", List.of(STATIONS, FIRST, DAYS, ROUNDS));
        double apart = IntStream.range(0, 3)
                .mapToDouble(i -> Math.abs(Arrays.stream(results[i])
                                        .flatMapToDouble(Arrays::stream)
                                        .sum()
                                / numpy[2 + i]
                        - 1))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%,d station-days: %.3f s on one thread, %.3f s on all. The totals differ from NumPy's by %.1e at most.%n",
                STATIONS * DAYS,
                alone,
                together,
                apart);
        for (int way = 0; way < 2; way++) {
            System.out.printf(
                    Locale.ROOT,
                    "NumPy, with the geometry %s: %.3f s, %.1f and %.1f times as long.%n",
                    way == 0 ? "of every day" : "of one year looked up",
                    numpy[way],
                    numpy[way] / alone,
                    numpy[way] / together);
        }
    }

    /** Scattered between 0 and 12 hours, by arithmetic that the script repeats. */
    private static double sunshineOf(long station, long day) {
        long index = station * DAYS + day;
        return (double) (index * index % 1_000_003 % 121) / 10;
    }
}
