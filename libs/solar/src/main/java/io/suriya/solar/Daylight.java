package io.suriya.solar;

import java.util.OptionalDouble;

/**
 * What the sun offers a place above the atmosphere, as the daily mean of a period.
 *
 * @param hours the day length N
 * @param extraterrestrial the irradiation H0 on a horizontal surface, MJ/m²/day
 */
public record Daylight(double hours, double extraterrestrial) {
    public Daylight {
        if (!(hours >= 0 && hours <= 24 && extraterrestrial >= 0)) {
            throw new IllegalArgumentException("no day has " + hours + " h and " + extraterrestrial + " MJ/m²");
        }
    }

    /** The sunset hour angle ωs, in radians. */
    public double sunset() {
        return Math.toRadians(7.5 * hours);
    }

    /** s = n/N; absent in the polar night. */
    public OptionalDouble sunshineFraction(double sunshineHours) {
        return hours > 0 ? OptionalDouble.of(sunshineHours / hours) : OptionalDouble.empty();
    }

    /** K = H/H0; absent in the polar night. */
    public OptionalDouble clearness(double irradiation) {
        return extraterrestrial > 0 ? OptionalDouble.of(irradiation / extraterrestrial) : OptionalDouble.empty();
    }
}
