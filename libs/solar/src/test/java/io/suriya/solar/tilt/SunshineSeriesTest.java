package io.suriya.solar.tilt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.suriya.solar.Period;
import io.suriya.solar.model.Catalogue;
import io.suriya.solar.model.Conditions;
import io.suriya.solar.model.Weather;
import java.time.LocalDate;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SunshineSeriesTest {
    private static double[][] estimate(double latitude, double tilt, LocalDate first, double... sunshine) {
        double[][] results = new double[3][sunshine.length];
        new SunshineSeries(latitude, 0.25, 0.5, tilt, 0.2)
                .estimate(first, sunshine, results[0], results[1], results[2]);
        return results;
    }

    @Test
    void matchesFaosExample10AndLeavesGapsEmpty() {
        assertThat(estimate(-22.9, 0, LocalDate.of(2023, 5, 14), Double.NaN, 7.1, -1)[0])
                .satisfies(days -> assertThat(days[1]).isCloseTo(14.5, within(0.1)))
                .satisfies(days -> assertThat(days[0]).isNaN())
                .satisfies(days -> assertThat(days[2]).isNaN());
    }

    @ParameterizedTest
    @CsvSource({"13.7, 15", "-33.9, 60", "52, 90", "5, -80", "78, 45"})
    void agreesWithTheCatalogueAndTheSingleDayAcrossALeapYear(double latitude, double tilt) {
        LocalDate first = LocalDate.of(2023, 11, 5);
        double[] sunshine = new SplittableRandom(1).doubles(800, 0, 14).toArray();
        double[][] series = estimate(latitude, tilt, first, sunshine);
        for (int i = 0; i < sunshine.length; i++) {
            LocalDate date = first.plusDays(i);
            Conditions day = Conditions.of(new Period.Day(date), latitude, 0, Weather.ofSunshine(sunshine[i]));
            double k = Catalogue.builtIn().get(Catalogue.FAO).at(day);
            double global = k * day.daylight().extraterrestrial();
            double diffuse = global
                    * Math.min(1, Catalogue.builtIn().get(Catalogue.ERBS_DAILY).at(day.withClearness(k)));
            double tilted = new TiltedDay(latitude, date.getDayOfYear(), global, diffuse, 0.2)
                    .on(Surface.facing(Surface.towardsEquator(latitude), tilt), Sky.ISOTROPIC);
            assertThat(new double[] {series[0][i], series[1][i], series[2][i]})
                    .as("%s", date)
                    .containsExactly(new double[] {global, diffuse, tilted}, within(1e-6));
        }
    }
}
