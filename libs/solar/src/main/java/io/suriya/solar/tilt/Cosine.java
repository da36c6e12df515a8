package io.suriya.solar.tilt;

import io.suriya.solar.SolarGeometry;

/** The cosine of the sun's angle to a surface's normal through a day, as a + b cos ω + c sin ω. */
record Cosine(double a, double b, double c) {
    double at(double hourAngle) {
        return a + b * Math.cos(hourAngle) + c * Math.sin(hourAngle);
    }

    /** The integral of its positive part from noon, where c is 0. A steep wall may be lit early and late instead. */
    double litUntil(double sunset, double cosSunset) {
        double edge = b == 0 ? -Math.signum(a) : -a / b;
        double cosTurn = edge > 1 ? 1 : edge > cosSunset ? edge : cosSunset;
        double turn = edge > cosSunset ? SolarGeometry.arcCosine(cosTurn) : sunset;
        double sinTurn = Math.sqrt(1 - cosTurn * cosTurn);
        return b >= 0
                ? a * turn + b * sinTurn
                : a * (sunset - turn) + b * (Math.sqrt(1 - cosSunset * cosSunset) - sinTurn);
    }

    /** For level ground, the cosine of the sunset hour angle. */
    double cosSunset() {
        double edge = -a / b;
        return edge > 1 ? 1 : edge < -1 ? -1 : edge;
    }
}
