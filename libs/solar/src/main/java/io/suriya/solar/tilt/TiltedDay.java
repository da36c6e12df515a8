package io.suriya.solar.tilt;

import io.suriya.solar.SolarGeometry;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Carries one day's horizontal irradiation, or a month's mean day's, to a tilted surface. In MJ/m²/day.
 *
 * <p>An isotropic sky on a surface that faces north or south has the closed form HT = (H − Hd) Rb + Hd (1 + cos β)/2 + H
 * ρ (1 − cos β)/2. Anything else splits the day by the shares of Liu and Jordan and of Collares-Pereira and Rabl,
 * renormalised. The two can differ by a few percent on the same surface.
 */
public record TiltedDay(double latitude, int dayOfYear, double global, double diffuse, double albedo) {
    private static final int STEPS = 96;

    public TiltedDay {
        if (!(global >= 0 && diffuse >= 0 && diffuse <= global)) {
            throw new IllegalArgumentException("diffuse " + diffuse + " is not between 0 and global " + global);
        }
        if (!(albedo >= 0 && albedo <= 1)) {
            throw new IllegalArgumentException("albedo " + albedo + " is outside 0 to 1");
        }
    }

    public double on(Surface surface, Sky sky) {
        double sunset = SolarGeometry.onDay(latitude, dayOfYear).sunset();
        double ground = global * albedo * (1 - surface.skyView());
        if (sunset == 0) {
            return global * surface.skyView() + ground;
        }
        Cosine zenith = cosineOn(new Surface(0, 0));
        Cosine incidence = cosineOn(surface);
        return ground
                + (sky == Sky.ISOTROPIC && surface.facesNorthOrSouth()
                        ? (global - diffuse)
                                        * incidence.litUntil(sunset, zenith.cosSunset())
                                        / zenith.litUntil(sunset, zenith.cosSunset())
                                + diffuse * surface.skyView()
                        : byHours(surface, sky, sunset, zenith, incidence));
    }

    private Cosine cosineOn(Surface surface) {
        double declination = SolarGeometry.declination(dayOfYear);
        double phi = Math.toRadians(latitude);
        double up = Math.cos(Math.toRadians(surface.tilt()));
        double north = Math.sin(Math.toRadians(surface.tilt())) * Math.cos(Math.toRadians(surface.azimuth()));
        double east = Math.sin(Math.toRadians(surface.tilt())) * Math.sin(Math.toRadians(surface.azimuth()));
        return new Cosine(
                Math.sin(declination) * (up * Math.sin(phi) + north * Math.cos(phi)),
                Math.cos(declination) * (up * Math.cos(phi) - north * Math.sin(phi)),
                -Math.cos(declination) * east);
    }

    private double byHours(Surface surface, Sky sky, double sunset, Cosine zenith, Cosine incidence) {
        double a = 0.409 + 0.5016 * Math.sin(sunset - Math.PI / 3);
        double b = 0.6609 - 0.4767 * Math.sin(sunset - Math.PI / 3);
        double[] hourAngles = IntStream.range(0, STEPS)
                .mapToDouble(step -> sunset * (2 * (step + 0.5) / STEPS - 1))
                .toArray();
        // The diffuse share is in proportion to cos ω − cos ωs, which is the sun's height, and that holds in the polar
        // day too.
        double[] diffuseShares = normalised(Arrays.stream(hourAngles).map(zenith::at));
        double[] globalShares =
                normalised(Arrays.stream(hourAngles).map(angle -> (a + b * Math.cos(angle)) * zenith.at(angle)));
        double[] beamShares = normalised(IntStream.range(0, STEPS)
                .mapToDouble(step -> global * globalShares[step] - diffuse * diffuseShares[step]));
        double normal = SolarGeometry.normalIrradiance(dayOfYear) * 0.0864 * sunset / Math.PI / STEPS;
        double total = 0;
        for (int step = 0; step < STEPS; step++) {
            double scattered = diffuse * diffuseShares[step];
            total += sky.irradiance(
                    scattered + (global - diffuse) * beamShares[step],
                    scattered,
                    normal,
                    zenith.at(hourAngles[step]),
                    incidence.at(hourAngles[step]),
                    surface);
        }
        return total;
    }

    private static double[] normalised(DoubleStream weights) {
        double[] shares = weights.map(weight -> Math.max(0, weight)).toArray();
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> sum > 0 ? share / sum : 0).toArray();
    }
}
