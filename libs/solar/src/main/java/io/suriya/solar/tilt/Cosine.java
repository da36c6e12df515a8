package io.suriya.solar.tilt;

import io.suriya.solar.SolarGeometry;

/** The cosine of the sun's angle to a surface's normal through a day, as a + b cos ω + c sin ω. */
record Cosine(double a, double b, double c) {
    double at(double hourAngle) {
        return a + b * Math.cos(hourAngle) + c * Math.sin(hourAngle);
    }

    /** The integral of its positive part from noon, where c is 0. A steep wall may be lit early and late instead. */
    double litUntil(double sunset) {
        double cosTurn = Math.max(-1, Math.min(1, b == 0 ? -Math.signum(a) : -a / b));
        double turn = Math.min(sunset, SolarGeometry.arcCosine(cosTurn));
        return b >= 0 ? a * turn + b * Math.sin(turn) : a * (sunset - turn) + b * (Math.sin(sunset) - Math.sin(turn));
    }
}
