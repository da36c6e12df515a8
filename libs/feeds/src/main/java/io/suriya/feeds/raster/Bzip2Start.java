package io.suriya.feeds.raster;

import io.suriya.feeds.file.Bzip2Decoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first bytes inside a bzip2 file. They are kept, because the first of them costs a whole block. */
public final class Bzip2Start {
    private static final int BYTES = 4096;
    private static final int LONGEST_BLOCK = 1 << 20;

    private final Path file;
    private byte @Nullable [] bytes;

    Bzip2Start(Path file) {
        this.file = file;
    }

    /** None if it is damaged. */
    public byte[] bytes() {
        if (bytes == null) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] blocks = Bzip2Decoder.decode(in.readNBytes(LONGEST_BLOCK), BYTES);
                bytes = Arrays.copyOf(blocks, Math.min(BYTES, blocks.length));
            } catch (IOException damaged) {
                bytes = new byte[0];
            }
        }
        return bytes.clone();
    }
}
