package io.suriya.feeds.file;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Undoes the Burrows-Wheeler transform. That means following a chain of links through megabytes, each a miss in the
 * processor's cache. So the chain is cut into pieces, and several are followed at once, which overlaps the misses.
 */
final class BurrowsWheeler {
    private static final int LANES = 12;

    /** A piece begins at every 1,024th row. */
    private static final int SHIFT = 10;

    private static final int MASK = (1 << SHIFT) - 1;

    private BurrowsWheeler() {}

    /** The last column holds a byte in each int, and is overwritten. */
    static byte[] invert(int[] column, int count, int origin) {
        link(column, count);
        int start = column[origin] >>> 8;
        int offset = start & MASK;
        int pieces = ((count - 1 - offset) >> SHIFT) + 1;
        byte[][] texts = new byte[pieces][];
        int[] following = new int[pieces];

        int lanes = Math.min(LANES, pieces);
        int[] piece = IntStream.range(0, lanes).toArray();
        int[] row = Arrays.stream(piece).map(each -> (each << SHIFT) + offset).toArray();
        int[] length = new int[lanes];
        byte[][] text = new byte[lanes][1 << SHIFT];
        for (int next = lanes; lanes > 0; ) {
            for (int lane = 0; lane < lanes; lane++) {
                int link = column[row[lane]];
                if (length[lane] == text[lane].length) {
                    text[lane] = Arrays.copyOf(text[lane], 2 * length[lane]);
                }
                text[lane][length[lane]++] = (byte) link;
                row[lane] = link >>> 8;
                if ((row[lane] & MASK) == offset) {
                    texts[piece[lane]] = Arrays.copyOf(text[lane], length[lane]);
                    following[piece[lane]] = row[lane] >> SHIFT;
                    if (next < pieces) {
                        length[lane] = 0;
                        row[lane] = (next << SHIFT) + offset;
                        piece[lane] = next++;
                    } else {
                        // The last lane takes this one's place.
                        lanes--;
                        length[lane] = length[lanes];
                        row[lane] = row[lanes];
                        piece[lane] = piece[lanes];
                        text[lane] = text[lanes];
                    }
                }
            }
        }

        // A text that repeats itself is a short loop, gone round several times.
        byte[] whole = new byte[count];
        for (int at = 0, each = start >> SHIFT; at < count; at += texts[each].length, each = following[each]) {
            System.arraycopy(texts[each], 0, whole, at, Math.min(texts[each].length, count - at));
        }
        return whole;
    }

    /** Puts above each byte the row that follows it. */
    private static void link(int[] column, int count) {
        int[] firsts = new int[257];
        for (int i = 0; i < count; i++) {
            firsts[column[i] + 1]++;
        }
        for (int value = 1; value < firsts.length; value++) {
            firsts[value] += firsts[value - 1];
        }
        for (int i = 0; i < count; i++) {
            column[firsts[column[i] & 0xFF]++] |= i << 8;
        }
    }
}
