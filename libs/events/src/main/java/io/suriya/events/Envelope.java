package io.suriya.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The start of an event as this platform writes it: a key with no escapes, a revision, and then a state. Knowing that
 * lets the state be read in one pass. Anything else goes the slow way, through a tree.
 *
 * @param end the index of the comma after the revision
 */
record Envelope(String key, long revision, int end) {
    private static final byte[] KEY = "{\"key\":\"".getBytes(UTF_8);
    private static final byte[] REVISION = "\",\"revision\":".getBytes(UTF_8);
    private static final byte[] FIELD = ",\"".getBytes(UTF_8);
    private static final byte[] WITHDRAWN = "\"withdrawn\"".getBytes(UTF_8);
    private static final int MOST_DIGITS = 18;

    static @Nullable Envelope of(byte[] value) {
        if (!holds(value, 0, KEY)) {
            return null;
        }
        int keyEnd = KEY.length;
        while (keyEnd < value.length && value[keyEnd] != '"' && value[keyEnd] != '\\') {
            keyEnd++;
        }
        int digits = keyEnd + REVISION.length;
        int end = digits;
        long revision = 0;
        while (end < value.length && end < digits + MOST_DIGITS && value[end] >= '0' && value[end] <= '9') {
            revision = 10 * revision + value[end++] - '0';
        }
        if (!holds(value, keyEnd, REVISION) || end == digits || !holds(value, end, FIELD)) {
            return null;
        }
        for (int i = end; i < value.length; i++) {
            if (value[i] == 'w' && value[i - 1] == '"' && holds(value, i - 1, WITHDRAWN)) {
                return null;
            }
        }
        return new Envelope(new String(value, KEY.length, keyEnd - KEY.length, UTF_8), revision, end);
    }

    private static boolean holds(byte[] value, int at, byte[] part) {
        return at + part.length <= value.length && Arrays.equals(value, at, at + part.length, part, 0, part.length);
    }
}
