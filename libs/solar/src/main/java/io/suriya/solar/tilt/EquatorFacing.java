package io.suriya.solar.tilt;

import io.suriya.solar.SolarGeometry;

/** A plane that faces the equator, or the pole if its tilt is negative, with its angles worked out once for many days. */
final class EquatorFacing {
    private final double sinLatitude;
    private final double cosLatitude;

    // Of the latitude where level ground is parallel to the plane.
    private final double sinParallel;
    private final double cosParallel;
    private final double skyView;

    EquatorFacing(double latitude, double tilt) {
        skyView = Surface.facing(Surface.towardsEquator(latitude), tilt).skyView();
        double parallel = Math.toRadians(latitude < 0 ? latitude + tilt : latitude - tilt);
        sinLatitude = Math.sin(Math.toRadians(latitude));
        cosLatitude = Math.cos(Math.toRadians(latitude));
        sinParallel = Math.sin(parallel);
        cosParallel = Math.cos(parallel);
    }

    double skyView() {
        return skyView;
    }

    /** Rb. In the polar night any light counts as diffuse. */
    double beamFactor(int dayOfYear, double sunset) {
        double sin = SolarGeometry.sinDeclination(dayOfYear);
        double cos = SolarGeometry.cosDeclination(dayOfYear);
        Cosine zenith = new Cosine(sin * sinLatitude, cos * cosLatitude, 0);
        double cosSunset = zenith.cosSunset();
        double level = zenith.litUntil(sunset, cosSunset);
        return level > 0
                ? new Cosine(sin * sinParallel, cos * cosParallel, 0).litUntil(sunset, cosSunset) / level
                : skyView;
    }
}
