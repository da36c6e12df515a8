package io.suriya.events;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Rounds to the published precision. A result that is the same at that precision is not published again. */
public final class Precision {
    private Precision() {}

    /** For irradiation, other variables and scores. */
    public static double value(double value) {
        return round(value, 1e3);
    }

    public static @Nullable Double value(OptionalDouble value) {
        return value.isPresent() ? value(value.getAsDouble()) : null;
    }

    /** For coefficients and ratios. */
    public static double ratio(double value) {
        return round(value, 1e4);
    }

    public static @Nullable Double ratio(OptionalDouble value) {
        return value.isPresent() ? ratio(value.getAsDouble()) : null;
    }

    /** Plain decimal text, with no exponent and no trailing zeros. */
    public static String text(double value) {
        String plain = NumberOutput.toString(value, true);
        if (Double.isFinite(value) && value != 0 && plain.indexOf('E') < 0) {
            return plain.endsWith(".0") ? plain.substring(0, plain.length() - 2) : plain;
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static double round(double value, double scale) {
        return Math.round(value * scale) / scale;
    }
}
