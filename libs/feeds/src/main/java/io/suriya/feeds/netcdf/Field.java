package io.suriya.feeds.netcdf;

import io.suriya.feeds.Refusal;
import io.suriya.feeds.parse.Words;
import io.suriya.feeds.raster.Pixels;
import io.suriya.feeds.raster.RasterFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One variable of a file.
 *
 * @param dimensions their names, or empty names where the file has none
 * @param signedBits the width of a signed whole-number type, and 0 for any other
 */
record Field(
        String name,
        List<String> dimensions,
        List<Integer> shape,
        int signedBits,
        Attributes attributes,
        Storage storage) {
    private static final int MOST_AT_ONCE = 4_000_000;

    /** What NetCDF leaves in a float that was never written. */
    private static final double UNWRITTEN = 9.9e36;

    /** Gives the numbers of a block as they are stored. */
    @FunctionalInterface
    interface Storage {
        double[] read(int[] origin, int[] size) throws IOException;
    }

    /** All of a small variable, unpacked. */
    double[] all() {
        int[] size = shape.stream().mapToInt(Integer::intValue).toArray();
        if (Arrays.stream(size).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_AT_ONCE) {
            throw new Refusal("the coordinate " + Words.quote(name) + " is too long", "Split the file");
        }
        return read(new int[size.length], size);
    }

    /** NaN if it is empty or missing. */
    double first() {
        double[] values = all();
        return values.length == 0 ? Double.NaN : values[0];
    }

    /** The picture at one index of every other dimension. */
    Pixels plane(int[] origin, int rowAxis, int columnAxis) {
        return window -> {
            float[] values = new float[Math.toIntExact(window.size())];
            int strip = Math.max(1, MOST_AT_ONCE / window.columns());
            for (int top = 0; top < window.rows(); top += strip) {
                int rows = Math.min(strip, window.rows() - top);
                int[] from = origin.clone();
                int[] size = new int[origin.length];
                Arrays.fill(size, 1);
                from[rowAxis] = window.row() + top;
                size[rowAxis] = rows;
                from[columnAxis] = window.column();
                size[columnAxis] = window.columns();
                double[] block = read(from, size);
                for (int i = 0; i < block.length; i++) {
                    values[
                                    top * window.columns()
                                            + (rowAxis < columnAxis ? i : i % rows * window.columns() + i / rows)] =
                            (float) block[i];
                }
            }
            return values;
        };
    }

    /** The same, for a picture in the last two dimensions. */
    Pixels lastPlane() {
        return plane(new int[shape.size()], shape.size() - 2, shape.size() - 1);
    }

    /** Fill values and valid ranges apply to the stored numbers, before the scale. */
    private double[] read(int[] origin, int[] size) {
        double[] values = RasterFile.decoding(() -> storage.read(origin, size));
        double turn =
                signedBits > 0 && attributes.text("_Unsigned").equalsIgnoreCase("true") ? Math.pow(2, signedBits) : 0;
        double[] declared = Stream.of("_FillValue", "missing_value", "MissingValue")
                .flatMapToDouble(key -> Arrays.stream(attributes.numbers(key)))
                .toArray();
        // A whole number that was never written is one above the least of its type. Bytes have no such value.
        double[] fills = (declared.length == 0 && signedBits > 8 && turn == 0
                        ? DoubleStream.of(1 - Math.pow(2, signedBits - 1))
                        : Arrays.stream(declared))
                .map(fill -> fill < 0 ? fill + turn : fill)
                .toArray();
        double[] range = attributes.numbers("valid_range").length == 2
                ? attributes.numbers("valid_range")
                : new double[] {
                    attributes.number("valid_min", turn > 0 ? 0 : -UNWRITTEN), attributes.number("valid_max", UNWRITTEN)
                };
        double highest = range[1] < 0 ? range[1] + turn : range[1];
        double scale = attributes.number("scale_factor", attributes.number("ScaleFactor", 1));
        double offset = attributes.number("add_offset", attributes.number("Offset", 0));
        for (int i = 0; i < values.length; i++) {
            double stored = values[i] < 0 ? values[i] + turn : values[i];
            boolean known = stored >= range[0] && stored <= highest;
            for (double fill : fills) {
                // A float's fill is often written as a double.
                known &= signedBits > 0 ? stored != fill : (float) stored != (float) fill;
            }
            values[i] = known ? stored * scale + offset : Double.NaN;
        }
        return values;
    }
}
