package io.suriya.solar.tilt;

import io.suriya.solar.SolarGeometry;
import java.util.Arrays;

/** The best tilt towards the equator for many cells of one latitude, under an isotropic sky. The geometry is worked out once. */
public final class TiltTable {
    private static final int STEP_DEG = 2;
    private static final int TILTS = 180 / STEP_DEG + 1;

    private final double[][] beamFactors;
    private final double[] skyViews = new double[TILTS];

    /**
     * A tilt, negative if it faces the pole, and the mean irradiation on it.
     *
     * @param tilted MJ/m²/day
     */
    public record Best(double tilt, double tilted) {}

    /** For these days of the year, each of which stands for a part of the period. */
    public TiltTable(double latitude, int... daysOfYear) {
        beamFactors = new double[daysOfYear.length][TILTS];
        double[] sunsets = Arrays.stream(daysOfYear)
                .mapToDouble(day -> SolarGeometry.onDay(latitude, day).sunset())
                .toArray();
        for (int step = 0; step < TILTS; step++) {
            EquatorFacing plane = new EquatorFacing(latitude, step * STEP_DEG - 90);
            skyViews[step] = plane.skyView();
            for (int part = 0; part < daysOfYear.length; part++) {
                beamFactors[part][step] = plane.beamFactor(daysOfYear[part], sunsets[part]);
            }
        }
    }

    /** Each part's irradiation is given times its share of the period. */
    public Best best(double[] global, double[] diffuse) {
        double[] totals = new double[TILTS];
        for (int part = 0; part < global.length; part++) {
            for (int step = 0; step < TILTS; step++) {
                totals[step] += (global[part] - diffuse[part]) * beamFactors[part][step]
                        + diffuse[part] * skyViews[step]
                        + global[part] * TiltStudy.USUAL_ALBEDO * (1 - skyViews[step]);
            }
        }
        int top = TILTS / 2;
        for (int step = 0; step < TILTS; step++) {
            top = totals[step] > totals[top] ? step : top;
        }
        double bend = top == 0 || top == TILTS - 1 ? 0 : 2 * totals[top] - totals[top - 1] - totals[top + 1];
        // The top of the parabola through the three highest.
        double shift = bend > 0 ? (totals[top + 1] - totals[top - 1]) / (2 * bend) : 0;
        return new Best((top + shift) * STEP_DEG - 90, totals[top] + bend * shift * shift / 2);
    }
}
