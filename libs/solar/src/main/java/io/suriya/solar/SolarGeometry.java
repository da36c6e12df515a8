package io.suriya.solar;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * Day length and extraterrestrial irradiation (Duffie and Beckman, chapter 1).
 *
 * <p>δ = 23.45° sin(360° (284 + day)/365); E0 = 1 + 0.033 cos(360° day/365); ωs = acos(−tan φ tan δ); N = 2ωs/15°;
 * H0 = (24 h/π) Gsc E0 (cos φ cos δ sin ωs + ωs sin φ sin δ).
 */
public final class SolarGeometry {
    /** W/m². */
    public static final double SOLAR_CONSTANT = 1367;

    private static final int[] KLEIN_MEAN_DAYS = {17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344};
    private static final double MJ_PER_WATT_DAY = 0.0864;

    // The part that depends on the day alone, by day of the year, worked out once for all places.
    private static final double[] SIN_DECLINATION = byDay(day -> Math.sin(declination(day)));
    private static final double[] COS_DECLINATION = byDay(day -> Math.cos(declination(day)));
    private static final double[] NORMAL_IRRADIANCE =
            byDay(day -> SOLAR_CONSTANT * (1 + 0.033 * Math.cos(2 * Math.PI * day / 365)));

    private SolarGeometry() {}

    /** A dated period averages its days; a normal month takes Klein's mean day. */
    public static Daylight over(double latitude, Period period) {
        if (period instanceof Period.Day day) {
            return onDay(latitude, day.date().getDayOfYear());
        }
        if (period instanceof Period.Month month) {
            return mean(latitude, month.month().atDay(1).getDayOfYear(), month.days());
        }
        if (period instanceof Period.NormalMonth normal) {
            return onDay(latitude, meanDay(normal.month()));
        }
        if (period instanceof Period.Normal normal) {
            double hours = 0;
            double irradiation = 0;
            for (Period month : normal.months()) {
                Daylight daylight = over(latitude, month);
                hours += daylight.hours() * month.days();
                irradiation += daylight.extraterrestrial() * month.days();
            }
            return new Daylight(hours / normal.days(), irradiation / normal.days());
        }
        return mean(latitude, 1, period.days());
    }

    /** The day of the year whose H0 is nearest the month's mean (Klein 1977). */
    public static int meanDay(int month) {
        return KLEIN_MEAN_DAYS[month - 1];
    }

    public static Daylight onDay(double latitude, int dayOfYear) {
        checkDay(dayOfYear);
        return mean(latitude, dayOfYear, 1);
    }

    /** Above the atmosphere, on a surface that faces the sun, W/m². */
    public static double normalIrradiance(int dayOfYear) {
        checkDay(dayOfYear);
        return NORMAL_IRRADIANCE[dayOfYear];
    }

    private static Daylight mean(double latitude, int firstDay, int days) {
        Position.checkLatitude(latitude);
        double sinLatitude = Math.sin(Math.toRadians(latitude));
        double cosLatitude = Math.cos(Math.toRadians(latitude));
        double halfTurns = 0;
        double irradiation = 0;
        for (int day = firstDay; day < firstDay + days; day++) {
            double sines = sinLatitude * SIN_DECLINATION[day];
            double cosines = cosLatitude * COS_DECLINATION[day];
            // Clamping gives the polar day (ωs = π) and the polar night (ωs = 0).
            double cosSunset = Math.max(-1, Math.min(1, -sines / cosines));
            double sunset = arcCosine(cosSunset);
            halfTurns += sunset / Math.PI;
            irradiation += NORMAL_IRRADIANCE[day] * (cosines * Math.sqrt(1 - cosSunset * cosSunset) + sunset * sines);
        }
        return new Daylight(
                Math.min(24, 24 * halfTurns / days), Math.max(0, irradiation * MJ_PER_WATT_DAY / Math.PI / days));
    }

    public static double sinDeclination(int dayOfYear) {
        return SIN_DECLINATION[dayOfYear];
    }

    public static double cosDeclination(int dayOfYear) {
        return COS_DECLINATION[dayOfYear];
    }

    /** In radians. */
    public static double declination(int day) {
        return Math.toRadians(23.45) * Math.sin(2 * Math.PI * (284 + day) / 365);
    }

    /** Math.acos is a native call on Java 17, which this avoids. */
    public static double arcCosine(double cosine) {
        return cosine <= -1 ? Math.PI : 2 * FastMath.atan(Math.sqrt((1 - cosine) / (1 + cosine)));
    }

    private static double[] byDay(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, 366).mapToDouble(value).toArray();
    }

    private static void checkDay(int dayOfYear) {
        if (dayOfYear < 1 || dayOfYear > 366) {
            throw new IllegalArgumentException("day of the year " + dayOfYear + " is outside 1 to 366");
        }
    }
}
