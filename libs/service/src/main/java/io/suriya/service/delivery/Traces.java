package io.suriya.service.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/**
 * W3C trace ids, which follow an import through every service. An id begins with the time it was made, so the later of
 * two sorts last and any service can tell how long ago the import was accepted. The empty text stands for no trace.
 */
public final class Traces {
    static final String HEADER = "traceparent";
    static final String NONE = "";

    private static final String SHAPE = "00-" + "x".repeat(32) + "-" + "x".repeat(16) + "-xx";
    private static final int TIME_DIGITS = 12;
    private static final Duration OLDEST = Duration.ofDays(30);

    private Traces() {}

    public static String begin() {
        return HexFormat.of().toHexDigits(System.currentTimeMillis(), TIME_DIGITS) + random(10);
    }

    /** The id is in the text, and in the field {@code mdc.trace_id} of a JSON log. */
    public static void log(Logger log, String trace, String message) {
        MDC.put("trace_id", trace);
        try {
            log.info(message + " (trace " + trace + ")");
        } finally {
            MDC.remove("trace_id");
        }
    }

    static String of(ConsumerRecord<?, ?> record) {
        Header header = record.headers().lastHeader(HEADER);
        byte[] parent = header == null ? null : header.value();
        if (parent == null || parent.length != SHAPE.length()) {
            return NONE;
        }
        for (int i = 0; i < parent.length; i++) {
            boolean hex = (parent[i] >= '0' && parent[i] <= '9') || (parent[i] >= 'a' && parent[i] <= 'f');
            if (SHAPE.charAt(i) == 'x' ? !hex : parent[i] != SHAPE.charAt(i)) {
                return NONE;
            }
        }
        return new String(parent, 3, 32, UTF_8);
    }

    static byte[] parent(String trace) {
        return ("00-" + trace + "-" + random(8) + "-01").getBytes(UTF_8);
    }

    static String later(String one, String other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    /** Empty for another producer's id, which holds no time. */
    static Optional<Duration> age(String trace) {
        return Optional.of(Duration.ofMillis(System.currentTimeMillis() - Long.parseLong(trace, 0, TIME_DIGITS, 16)))
                .filter(age -> age.abs().compareTo(OLDEST) < 0)
                .map(age -> age.isNegative() ? Duration.ZERO : age);
    }

    private static String random(int length) {
        byte[] bytes = new byte[length];
        ThreadLocalRandom.current().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
