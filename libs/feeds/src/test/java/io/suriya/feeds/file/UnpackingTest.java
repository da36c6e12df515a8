package io.suriya.feeds.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.suriya.feeds.Checked;
import io.suriya.feeds.Limits;
import io.suriya.feeds.Options;
import io.suriya.feeds.Preview;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackingTest {
    private static final String HEADER = "station,date,sunshine\n";
    private static final byte[] FIRST = (HEADER + "x,2023-05-17,7\n").getBytes(UTF_8);
    private static final byte[] SECOND = "station,date,temperature\nx,2023-05-17,30\n".getBytes(UTF_8);

    private static byte[] packed(String method, byte[]... streams) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte[] stream : streams) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
                out.write(stream);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2"})
    void everyStreamOfAPackedFileIsRead(String method) throws IOException {
        assertThat(Checked.bytes(packed(method, FIRST, "x,2023-05-18,8\n".getBytes(UTF_8)))
                        .lines())
                .containsExactly("x 2023-05-17 sunshine 7", "x 2023-05-18 sunshine 8");
    }

    @Test
    void anArchiveMergesItsTablesAndSkipsItsReadme() throws IOException {
        Checked checked = Checked.bytes(zip(Map.of(
                "a.csv",
                FIRST,
                "more/b.csv.gz",
                packed("gz", SECOND),
                "README.md",
                FIRST,
                "__MACOSX/._a.csv",
                new byte[] {0, 5, 22})));
        assertThat(checked.lines()).containsExactly("x 2023-05-17 sunshine 7", "x 2023-05-17 temperature 30");
        assertThat(checked.report().skipped()).singleElement().asString().contains("README.md");
    }

    @Test
    void aTarInsideGzipIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry("./a.csv");
            entry.setSize(FIRST.length);
            tar.putArchiveEntry(entry);
            tar.write(FIRST);
            tar.closeArchiveEntry();
        }
        assertThat(Checked.bytes(packed("gz", bytes.toByteArray())).lines()).containsExactly("x 2023-05-17 sunshine 7");
    }

    @Test
    void oneRefusedTableRefusesTheWholeArchive() throws IOException {
        byte[] archive = zip(Map.of("a.csv", FIRST, "b.csv", "date,ghi\n2023-05-17,5\n".getBytes(UTF_8)));
        Checked checked = new Checked();
        assertThatThrownBy(() -> checked.and("two.zip", archive)).hasMessageStartingWith("two.zip/b.csv, line 1");
        assertThat(checked.lines()).isEmpty();
    }

    @Test
    void anEntrysNameNeverDecidesWhereItIsWritten(@TempDir Path folder) throws IOException {
        Path outside = folder.resolve("escaped.csv");
        assertThat(Checked.bytes(zip(Map.of("../../.." + outside, FIRST, outside.toString(), SECOND)))
                        .lines())
                .hasSize(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void packingThatIsCutShortIsRefused() throws IOException {
        for (byte[] whole : List.of(packed("gz", FIRST), packed("bzip2", FIRST), zip(Map.of("a.csv", FIRST)))) {
            assertThatThrownBy(() -> Checked.bytes(Arrays.copyOf(whole, whole.length - 9)))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void binaryFilesAreNamedAsSuch() {
        byte[] noise = new byte[500];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> Checked.bytes(noise)).hasMessageContaining("binary");
        assertThatThrownBy(() -> Checked.bytes(new byte[64])).hasMessageContaining("binary");
        assertThatThrownBy(() -> Checked.text("%PDF-1.7\n")).hasMessageContaining("a PDF document");
        assertThatThrownBy(() -> Checked.bytes(new byte[0])).hasMessageContaining("empty");
    }

    @Test
    void aBombIsStoppedAtTheRatio() throws IOException {
        byte[][] members = new byte[65][];
        Arrays.fill(members, packed("gz", new byte[1 << 20]));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        Arrays.stream(members).forEach(bomb::writeBytes);
        assertThatThrownBy(() -> Checked.bytes(bomb.toByteArray())).hasMessageContaining("unpacks to more than 64 MB");
    }

    @Test
    void whatIsUnpackedMayReachEachLimitAndNotPassIt() {
        Map.of(1L, 64L << 20, 1L << 20, 200L << 20, 1L << 30, 8L << 30).forEach((packed, most) -> {
            UnpackBudget budget = new UnpackBudget(packed);
            budget.spend(most);
            assertThatThrownBy(() -> budget.spend(1)).hasMessageContaining("more than " + (most >> 20) + " MB");
        });
    }

    @Test
    void nestingHasALimit() throws IOException {
        byte[] deepest = packed("gz", packed("gz", packed("gz", packed("gz", FIRST))));
        assertThat(Checked.bytes(deepest).lines()).hasSize(1);
        byte[] tooDeep = packed("gz", deepest);
        assertThatThrownBy(() -> Checked.bytes(tooDeep)).hasMessageContaining("4 layers");
    }

    @Test
    void aLineMayReachItsLimitAndNotPassIt() {
        String row = "x,2023-05-17,7,";
        String longest = "station,date,sunshine,remark\n" + row + "a".repeat(Limits.LINE_CHARACTERS - row.length());
        assertThat(Checked.text(longest + "\n").lines()).hasSize(1);
        assertThatThrownBy(() -> Checked.text(longest + "a\n"))
                .hasMessageContaining("line 2: the line is longer than 100000");
    }

    @Test
    void columnsMayReachTheirLimitAndNotPassIt() {
        IntFunction<String> table = columns ->
                HEADER.strip() + ",c".repeat(columns - 3) + "\nx,2023-05-17,7" + ",1".repeat(columns - 3) + "\n";
        assertThat(Checked.text(table.apply(Limits.COLUMNS)).lines()).hasSize(1);
        assertThatThrownBy(() -> Checked.text(table.apply(Limits.COLUMNS + 1)))
                .hasMessageContaining("more than 2000 columns");
        assertThatThrownBy(() -> Checked.text(table.apply(30_000))).hasMessageContaining("more than 2000 columns");
    }

    @Test
    void aFileAboveTheSizeLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path sparse = folder.resolve("huge.csv");
        try (java.io.RandomAccessFile file = new java.io.RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> new Preview().add(sparse, "huge.csv", Options.NONE))
                .hasMessageContaining("larger than 2 GB");
    }
}
