package io.suriya.solar.health;

import io.suriya.solar.fit.Robust;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/** Finds a clock that is wrong: by hours, from when the light comes and goes, or by a day, from which day's weather fits. */
final class ClockErrors {
    /** An hourly series with the wrong label is 30 minutes off, and sound ones stay within 20. */
    private static final double LEAST_MINUTES = 25;

    private static final int DAYS_AROUND = 5;
    private static final int SHORTEST_DAYS = 7;
    private static final int FEWEST_IN_A_MONTH = 15;

    /** The next day's weather must leave less than this share of the error that the day's own leaves. */
    private static final double MUCH_BETTER = 0.3;

    private ClockErrors() {}

    /** The days are in order. */
    static List<Fault> find(List<SensorReading> days) {
        List<Fault> faults = new ArrayList<>(byNoon(
                days.stream().filter(day -> !Double.isNaN(day.noonOffset())).toList()));
        Map<LocalDate, SensorReading> byDate = new HashMap<>();
        Map<YearMonth, List<SensorReading>> byMonth = new LinkedHashMap<>();
        for (SensorReading day : days) {
            if (day.condition() == SensorReading.Condition.WHOLE
                    && day.expected() > 0
                    && byDate.putIfAbsent(day.from(), day) == null) {
                byMonth.computeIfAbsent(
                                YearMonth.of(day.from().getYear(), day.from().getMonthValue()),
                                month -> new ArrayList<>())
                        .add(day);
            }
        }
        List<List<SensorReading>> months = List.copyOf(byMonth.values());
        int[] lags = months.stream().mapToInt(month -> lag(month, byDate)).toArray();
        Runs.of(
                lags.length,
                i -> lags[i],
                (first, end) -> faults.add(new Fault(
                        Fault.Kind.CLOCK,
                        months.get(first).get(0).from(),
                        months.get(end - 1).get(months.get(end - 1).size() - 1).to(),
                        0,
                        1440.0 * lags[first],
                        false)));
        return faults;
    }

    private static List<Fault> byNoon(List<SensorReading> days) {
        double[] offsets = days.stream().mapToDouble(SensorReading::noonOffset).toArray();
        List<Fault> faults = new ArrayList<>();
        Runs.of(
                offsets.length,
                i -> {
                    double around = Robust.median(Arrays.copyOfRange(
                            offsets, Math.max(0, i - DAYS_AROUND), Math.min(offsets.length, i + DAYS_AROUND + 1)));
                    return Math.abs(around) < LEAST_MINUTES ? 0 : (int) Math.signum(around);
                },
                (first, end) -> {
                    if (end - first >= SHORTEST_DAYS) {
                        faults.add(new Fault(
                                Fault.Kind.CLOCK,
                                days.get(first).from(),
                                days.get(end - 1).to(),
                                0,
                                Robust.median(Arrays.copyOfRange(offsets, first, end)),
                                false));
                    }
                });
        return faults;
    }

    /** 1 if the month's readings belong to the day before their dates, -1 if to the day after, and otherwise 0. */
    private static int lag(List<SensorReading> month, Map<LocalDate, SensorReading> byDate) {
        double own = misfit(month, byDate, 0);
        return IntStream.of(1, -1)
                .filter(lag -> misfit(month, byDate, lag) < MUCH_BETTER * own)
                .findFirst()
                .orElse(0);
    }

    /** 1 − r between the readings and the expectations of another day. NaN if too few. */
    private static double misfit(List<SensorReading> month, Map<LocalDate, SensorReading> byDate, int lag) {
        SimpleRegression pairs = new SimpleRegression();
        for (SensorReading day : month) {
            SensorReading other = byDate.get(day.from().minusDays(lag));
            if (other != null) {
                pairs.addData(day.measured(), other.expected());
            }
        }
        return pairs.getN() < FEWEST_IN_A_MONTH ? Double.NaN : 1 - pairs.getR();
    }
}
