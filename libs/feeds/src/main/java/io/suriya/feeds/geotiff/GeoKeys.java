package io.suriya.feeds.geotiff;

import io.suriya.feeds.Refusal;
import io.suriya.feeds.raster.Axis;
import io.suriya.feeds.raster.Cylindrical;
import io.suriya.feeds.raster.Navigation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;

/** The georeference of a GeoTIFF, in latitude and longitude or in Mercator. */
final class GeoKeys {
    private static final int MODEL = 1024;
    private static final int RASTER = 1025;
    private static final int GEOGRAPHIC_CRS = 2048;
    private static final int PRIME_MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int EQUATOR_RADIUS = 2057;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int PROJECTED_CRS = 3072;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int STANDARD_PARALLEL = 3078;
    private static final int ORIGIN_LONGITUDE = 3080;
    private static final int FALSE_EASTING = 3082;
    private static final int FALSE_NORTHING = 3083;
    private static final int SCALE = 3092;
    private static final double WGS84_RADIUS = 6_378_137;
    private static final double WGS84_ECCENTRICITY = 0.0818191908426;
    private static final String MEND = "Convert it: gdalwarp -t_srs EPSG:4326";

    private final FileDirectory image;
    private final Map<Integer, Double> keys = new HashMap<>();

    GeoKeys(FileDirectory image) {
        this.image = image;
        List<Double> directory = numbers(FieldTagType.GeoKeyDirectory);
        for (int at = 4; at + 3 < directory.size(); at += 4) {
            int place = directory.get(at + 1).intValue();
            if (place == 0 || place == FieldTagType.GeoDoubleParams.getId()) {
                double value = directory.get(at + 3);
                keys.put(
                        directory.get(at).intValue(),
                        place == 0
                                ? value
                                : numbers(FieldTagType.GeoDoubleParams).get((int) value));
            }
        }
    }

    Navigation navigation(int rows, int columns) {
        List<Double> scale = numbers(FieldTagType.ModelPixelScale);
        List<Double> tie = numbers(FieldTagType.ModelTiepoint);
        List<Double> matrix = numbers(FieldTagType.ModelTransformation);
        boolean tied = scale.size() >= 2 && tie.size() == 6;
        if (!tied && (matrix.size() != 16 || matrix.get(1) != 0 || matrix.get(4) != 0)) {
            throw tie.isEmpty() && matrix.isEmpty()
                    ? Refusal.unwanted("it is a TIFF with no georeference", "Export it as a GeoTIFF")
                    : new Refusal("its grid is rotated or tied by control points", MEND);
        }
        double across = tied ? scale.get(0) : matrix.get(0);
        double down = tied ? -scale.get(1) : matrix.get(5);
        // The origin is a pixel's corner, unless the key says that pixels are points.
        double half = key(RASTER, 1) == 2 ? 0 : 0.5;
        double x = (tied ? tie.get(3) - tie.get(0) * across : matrix.get(3)) + half * across;
        double y = (tied ? tie.get(4) - tie.get(1) * down : matrix.get(7)) + half * down;
        if (!isInDegreesFromGreenwich()) {
            throw new Refusal("its longitudes are not in degrees from Greenwich", MEND);
        }
        if (key(MODEL, 0) == 2) {
            return new Cylindrical(Axis.even(y, down, rows), Axis.even(x, across, columns));
        }
        boolean web = key(PROJECTED_CRS, 0) == 3857;
        if (!(web || key(PROJECTED_CRS, 0) == 3395 || key(METHOD, 0) == 7) || key(LINEAR_UNIT, 9001) != 9001) {
            throw new Refusal("its projection is neither latitude and longitude nor Mercator", MEND);
        }
        double equator = key(EQUATOR_RADIUS, WGS84_RADIUS);
        // A sphere is written with its polar radius (2058) equal to the other.
        double eccentricity = web || key(EQUATOR_RADIUS + 1, 0) == equator ? 0 : WGS84_ECCENTRICITY;
        double parallel = Math.toRadians(key(STANDARD_PARALLEL, 0));
        double radius = equator
                * key(SCALE, 1)
                * Math.cos(parallel)
                / Math.sqrt(1 - Math.pow(eccentricity * Math.sin(parallel), 2));
        return new Cylindrical(
                new Axis(IntStream.range(0, rows)
                        .mapToDouble(row -> latitude((y + row * down - key(FALSE_NORTHING, 0)) / radius, eccentricity))
                        .toArray()),
                Axis.even(
                        key(ORIGIN_LONGITUDE, 0) + Math.toDegrees((x - key(FALSE_EASTING, 0)) / radius),
                        Math.toDegrees(across / radius),
                        columns));
    }

    /** EPSG numbers the systems with another prime meridian from 4801 to 4821 and from 4901 to 4904. */
    private boolean isInDegreesFromGreenwich() {
        double system = key(GEOGRAPHIC_CRS, 0);
        return List.of(9102.0, 9122.0).contains(key(ANGULAR_UNIT, 9102))
                && List.of(8901.0, 32_767.0).contains(key(PRIME_MERIDIAN, 8901))
                && key(MERIDIAN_LONGITUDE, 0) == 0
                && !(system >= 4801 && system <= 4821)
                && !(system >= 4901 && system <= 4904);
    }

    private static double latitude(double isometric, double eccentricity) {
        double latitude = 0;
        for (int round = 0; round < 6; round++) {
            double sine = eccentricity * Math.sin(latitude);
            latitude = Math.atan(Math.sinh(isometric + eccentricity / 2 * Math.log((1 + sine) / (1 - sine))));
        }
        return Math.toDegrees(latitude);
    }

    private double key(int id, double otherwise) {
        return keys.getOrDefault(id, otherwise);
    }

    private List<Double> numbers(FieldTagType tag) {
        mil.nga.tiff.FileDirectoryEntry entry = image.get(tag);
        if (entry == null) {
            return List.of();
        }
        return (entry.getValues() instanceof List<?> several ? several : List.of(entry.getValues()))
                .stream().map(value -> ((Number) value).doubleValue()).toList();
    }
}
