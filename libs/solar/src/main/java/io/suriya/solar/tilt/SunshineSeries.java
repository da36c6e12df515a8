package io.suriya.solar.tilt;

import io.suriya.solar.Daylight;
import io.suriya.solar.SolarGeometry;
import java.time.LocalDate;
import java.time.Year;

/**
 * One site's sunshine record, carried in bulk to global, diffuse and tilted irradiation, in MJ/m²/day. It uses the
 * Ångström-Prescott line K = a + b n/N, the daily diffuse fraction of Erbs, Klein and Duffie (1982), and an isotropic sky
 * on a plane that faces the equator. The geometry of the 366 days is worked out once.
 */
public final class SunshineSeries {
    private static final int DAYS = 366;

    /** Erbs' two curves part at this sunset hour angle. */
    private static final double SHORT_DAY = Math.toRadians(81.4);

    private final double a;
    private final double b;
    private final double skyView;
    private final double groundShare;
    private final double[] perHour = new double[DAYS];
    private final double[] extraterrestrial = new double[DAYS];
    private final double[] beamFactor = new double[DAYS];
    private final boolean[] shortDay = new boolean[DAYS];

    /** The tilt is in degrees, and negative towards the pole. */
    public SunshineSeries(double latitude, double a, double b, double tilt, double albedo) {
        if (!(a >= 0 && b >= 0 && a + b <= 1)) {
            throw new IllegalArgumentException("K = " + a + " + " + b + " s leaves 0 to 1");
        }
        if (!(albedo >= 0 && albedo <= 1)) {
            throw new IllegalArgumentException("albedo " + albedo + " is outside 0 to 1");
        }
        EquatorFacing plane = new EquatorFacing(latitude, tilt);
        this.a = a;
        this.b = b;
        this.skyView = plane.skyView();
        this.groundShare = albedo * (1 - skyView);
        for (int day = 0; day < DAYS; day++) {
            Daylight daylight = SolarGeometry.onDay(latitude, day + 1);
            perHour[day] = daylight.hours() > 0 ? 1 / daylight.hours() : 0;
            extraterrestrial[day] = daylight.extraterrestrial();
            beamFactor[day] = plane.beamFactor(day + 1, daylight.sunset());
            shortDay[day] = daylight.sunset() <= SHORT_DAY;
        }
    }

    /**
     * Fills the three results, each as long as the sunshine. A day whose sunshine is NaN or negative gets NaN.
     *
     * @param sunshine hours, on consecutive days
     */
    public void estimate(LocalDate first, double[] sunshine, double[] global, double[] diffuse, double[] tilted) {
        if (global.length != sunshine.length || diffuse.length != sunshine.length || tilted.length != sunshine.length) {
            throw new IllegalArgumentException("each result needs room for " + sunshine.length + " days");
        }
        for (int start = 1 - first.getDayOfYear(), year = first.getYear(); start < sunshine.length; year++) {
            int next = start + Year.of(year).length();
            for (int i = Math.max(0, start), end = Math.min(next, sunshine.length); i < end; i++) {
                int day = i - start;
                double fraction = sunshine[i] >= 0 ? sunshine[i] * perHour[day] : Double.NaN;
                double k = a + b * Math.min(1, fraction);
                double whole = k * extraterrestrial[day];
                double scattered = whole * diffuseFraction(k, shortDay[day]);
                global[i] = whole;
                diffuse[i] = scattered;
                tilted[i] = (whole - scattered) * beamFactor[day] + scattered * skyView + whole * groundShare;
            }
            start = next;
        }
    }

    private static double diffuseFraction(double k, boolean shortDay) {
        double fraction = shortDay
                ? (k >= 0.715 ? 0.143 : 1 + k * (-0.2727 + k * (2.4495 + k * (-11.9514 + k * 9.3879))))
                : (k >= 0.722 ? 0.175 : 1 + k * (0.2832 + k * (-2.5557 + k * 0.8448)));
        return Math.min(1, fraction);
    }
}
