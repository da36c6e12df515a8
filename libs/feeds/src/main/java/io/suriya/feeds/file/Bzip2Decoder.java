package io.suriya.feeds.file;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Unpacks bzip2 in memory, with its checksums. A Himawari slot holds 185 MB of it over Thailand alone, and the libraries
 * spend most of their time waiting for memory: see {@link BurrowsWheeler}.
 */
public final class Bzip2Decoder {
    private static final int MAGIC = 0x425A68;
    public static final long BLOCK = 0x314159265359L;
    public static final long END_OF_STREAM = 0x177245385090L;
    private static final int SYMBOLS_IN_A_GROUP = 50;
    private static final int LONGEST_CODE = 20;
    private static final int QUICK_BITS = 10;
    private static final int[] CRC = IntStream.range(0, 256)
            .map(value -> IntStream.range(0, 8)
                    .reduce(value << 24, (crc, bit) -> crc < 0 ? (crc << 1) ^ 0x04C11DB7 : crc << 1))
            .toArray();

    private final byte[] packed;
    private int position;
    private long bits;
    private int held;
    private byte[] out = {};
    private int size;
    private int[] column = {};

    private Bzip2Decoder(byte[] packed) {
        this.packed = packed;
    }

    /** Unpacks one stream after another, and stops after the block that takes the result past {@code enough} bytes. */
    public static byte[] decode(byte[] packed, int enough) throws IOException {
        Bzip2Decoder decoder = new Bzip2Decoder(packed);
        do {
            decoder.stream(enough);
        } while (decoder.size <= enough && decoder.position - decoder.held / 8 < packed.length);
        return Arrays.copyOf(decoder.out, decoder.size);
    }

    private void stream(int enough) throws IOException {
        require(read(24) == MAGIC);
        int level = read(8) - '0';
        require(level >= 1 && level <= 9);
        int checksum = 0;
        while (size <= enough) {
            long mark = ((long) read(24) << 24) | read(24);
            int stated = read(32);
            if (mark == END_OF_STREAM) {
                require(stated == checksum);
                held -= held % 8;
                return;
            }
            // The bit is that of randomised blocks, which nothing has written since 1999.
            require(mark == BLOCK && read(1) == 0);
            require(expand(block(100_000 * level)) == stated);
            checksum = Integer.rotateLeft(checksum, 1) ^ stated;
        }
    }

    private byte[] block(int most) throws IOException {
        int origin = read(24);
        byte[] order = new byte[256];
        int used = 0;
        for (int row = 0, rows = read(16); row < 16; row++) {
            for (int place = 0, present = (rows << row & 0x8000) == 0 ? 0 : read(16); place < 16; place++) {
                if ((present << place & 0x8000) != 0) {
                    order[used++] = (byte) (16 * row + place);
                }
            }
        }
        Code[] codes = new Code[read(3)];
        require(used > 0 && codes.length >= 2 && codes.length <= 6);
        byte[] selectors = selectors(codes.length);
        for (int i = 0; i < codes.length; i++) {
            codes[i] = new Code(lengths(used + 2));
        }
        if (column.length < most) {
            column = new int[most];
        }
        int[] last = column;
        int count = 0;
        int run = 0;
        int weight = 1;
        for (byte selector : selectors) {
            Code code = codes[selector];
            for (int i = 0; i < SYMBOLS_IN_A_GROUP; i++) {
                int symbol = symbol(code);
                if (symbol < 2) {
                    // The two digits in which a run of the front value is counted.
                    run += weight << symbol;
                    weight <<= 1;
                    require(run <= most - count);
                    continue;
                }
                for (int front = order[0] & 0xFF; run > 0; run--) {
                    last[count++] = front;
                }
                weight = 1;
                if (symbol == used + 1) {
                    require(origin < count);
                    return BurrowsWheeler.invert(last, count, origin);
                }
                require(count < most);
                last[count++] = toFront(order, symbol - 1) & 0xFF;
            }
        }
        throw new IOException("a bzip2 block has no end");
    }

    private byte[] selectors(int codes) throws IOException {
        byte[] order = {0, 1, 2, 3, 4, 5};
        byte[] selectors = new byte[read(15)];
        for (int i = 0; i < selectors.length; i++) {
            int place = 0;
            while (read(1) == 1) {
                require(++place < codes);
            }
            selectors[i] = toFront(order, place);
        }
        return selectors;
    }

    private int[] lengths(int symbols) throws IOException {
        int[] lengths = new int[symbols];
        for (int symbol = 0, length = read(5); symbol < symbols; symbol++) {
            while (read(1) == 1) {
                length += 1 - 2 * read(1);
            }
            require(length >= 1 && length <= LONGEST_CODE);
            lengths[symbol] = length;
        }
        return lengths;
    }

    /** A canonical Huffman code. An entry is a symbol times 32, plus its length. */
    private static final class Code {
        /** By the next few bits; 0 where the code is longer. */
        final int[] quick = new int[1 << QUICK_BITS];

        final int[] entries;

        /** Where each entry's code begins, padded to the longest length. */
        final int[] starts;

        Code(int[] lengths) throws IOException {
            entries = IntStream.range(0, lengths.length)
                    .map(symbol -> lengths[symbol] << 16 | symbol)
                    .sorted()
                    .map(sorted -> (sorted & 0xFFFF) << 5 | sorted >> 16)
                    .toArray();
            starts = new int[entries.length + 1];
            for (int i = 0; i < entries.length; i++) {
                starts[i + 1] = starts[i] + (1 << (LONGEST_CODE - (entries[i] & 31)));
                require(starts[i + 1] <= 1 << LONGEST_CODE);
                if ((entries[i] & 31) <= QUICK_BITS) {
                    Arrays.fill(
                            quick,
                            starts[i] >> (LONGEST_CODE - QUICK_BITS),
                            starts[i + 1] >> (LONGEST_CODE - QUICK_BITS),
                            entries[i]);
                }
            }
        }
    }

    /** A block is always followed by 80 bits, so looking ahead is safe. */
    private int symbol(Code code) throws IOException {
        if (held < LONGEST_CODE) {
            fill(48);
        }
        int next = (int) (bits >>> (held - LONGEST_CODE)) & ((1 << LONGEST_CODE) - 1);
        int entry = code.quick[next >> (LONGEST_CODE - QUICK_BITS)];
        if (entry == 0) {
            int found = Arrays.binarySearch(code.starts, next);
            int index = found >= 0 ? found : -found - 2;
            require(index < code.entries.length);
            entry = code.entries[index];
        }
        held -= entry & 31;
        return entry >> 5;
    }

    /** After four equal bytes comes a count of more. Returns the checksum of what was added. */
    private int expand(byte[] block) {
        int first = size;
        int end = size;
        byte[] into = size + block.length <= out.length ? out : Arrays.copyOf(out, 2 * size + block.length);
        for (int i = 0, same = 0; i < block.length; i++) {
            byte value = block[i];
            if (same == 4) {
                int more = value & 0xFF;
                if (end + more + block.length - i > into.length) {
                    into = Arrays.copyOf(into, (end + more + block.length - i) * 5 / 4);
                }
                Arrays.fill(into, end, end + more, block[i - 1]);
                end += more;
                same = 0;
            } else {
                same = same > 0 && value == block[i - 1] ? same + 1 : 1;
                into[end++] = value;
            }
        }
        out = into;
        size = end;
        int crc = -1;
        for (int i = first; i < end; i++) {
            crc = (crc << 8) ^ CRC[(crc >>> 24) ^ (into[i] & 0xFF)];
        }
        return ~crc;
    }

    private static byte toFront(byte[] order, int place) {
        byte value = order[place];
        System.arraycopy(order, 0, order, 1, place);
        order[0] = value;
        return value;
    }

    private int read(int count) throws EOFException {
        fill(count);
        held -= count;
        return (int) ((bits >>> held) & ((1L << count) - 1));
    }

    private void fill(int count) throws EOFException {
        for (; held < count; held += 8) {
            if (position == packed.length) {
                throw new EOFException();
            }
            bits = (bits << 8) | (packed[position++] & 0xFF);
        }
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("its bzip2 packing is damaged");
        }
    }
}
