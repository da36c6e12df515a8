package io.suriya.feeds.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commons Compress packs, as the independent side. */
class Bzip2DecoderTest {
    private static byte[] packed(byte[]... streams) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte[] stream : streams) {
            try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
                out.write(stream);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] bytes(int length, IntUnaryOperator value) {
        byte[] bytes = new byte[length];
        IntStream.range(0, length).forEach(i -> bytes[i] = (byte) value.applyAsInt(i));
        return bytes;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 5, 1023, 1024, 1025, 12_288, 250_000})
    void noiseRunsAndRepeatsComeBack(int length) throws IOException {
        Random random = new Random(length);
        for (IntUnaryOperator value : List.<IntUnaryOperator>of(
                i -> random.nextInt(),
                i -> Integer.numberOfTrailingZeros(random.nextInt()),
                i -> 7,
                i -> i % 2,
                i -> i / 4,
                i -> i / 300)) {
            byte[] text = bytes(length, value);
            assertThat(Bzip2Decoder.decode(packed(text), length)).isEqualTo(text);
        }
    }

    @Test
    void streamsFollowOneAnotherUntilThereIsEnough() throws IOException {
        byte[] packed = packed(new byte[] {1, 2}, new byte[] {3}, new byte[] {4});
        assertThat(Bzip2Decoder.decode(packed, 9)).containsExactly(1, 2, 3, 4);
        assertThat(Bzip2Decoder.decode(packed, 2)).containsExactly(1, 2, 3);
    }

    @Test
    void noFlippedBitOrCutChangesTheResultInSilence() throws IOException {
        byte[] text = bytes(600, i -> i * i % 23);
        byte[] packed = packed(text);
        for (int bit = 0; bit < 8 * packed.length; bit++) {
            byte[] damaged = packed.clone();
            damaged[bit / 8] = (byte) (damaged[bit / 8] ^ (1 << (bit % 8)));
            assertThat(org.assertj.core.api.Assertions.catchThrowable(() ->
                            assertThat(Bzip2Decoder.decode(damaged, 1 << 20)).isEqualTo(text)))
                    .matches(
                            failure -> failure == null || failure instanceof IOException, "the text or an IOException");
            byte[] cut = Arrays.copyOf(packed, bit / 8);
            assertThatThrownBy(() -> Bzip2Decoder.decode(cut, 1 << 20)).isInstanceOf(EOFException.class);
        }
    }
}
