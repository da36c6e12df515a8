package io.suriya.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.suriya.feeds.raster.Picture;
import io.suriya.feeds.series.Chunk;
import io.suriya.feeds.series.StationFacts;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The limits that take room, each from both sides, in half the heap that a service has. UnpackingTest has the others. */
class LimitsTest {
    private static final String HEADER = "station,date,sunshine\n";
    private static final String ROW = "x,2023-05-17,7\n";

    @TempDir
    Path folder;

    @BeforeAll
    static void theHeapIsCapped() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256 << 20);
    }

    /** As the service does, it keeps nothing in memory. */
    private static Report read(Path file) {
        return Feeds.read(file, "file.csv", Options.NONE, new Receiver() {
            @Override
            public void station(StationFacts facts) {}

            @Override
            public void chunks(List<Chunk> chunks) {}

            @Override
            public Optional<String> picture(Picture picture) {
                return Optional.empty();
            }
        });
    }

    private Path write(String start, long count, java.util.function.LongFunction<String> part, String end)
            throws IOException {
        Path file = folder.resolve("file");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(start);
            for (long i = 0; i < count; i++) {
                out.write(part.apply(i));
            }
            out.write(end);
        }
        return file;
    }

    private interface Maker {
        Path of(long size) throws IOException;
    }

    private static void assertLimit(long limit, Maker maker, String cause) throws IOException {
        assertThat(read(maker.of(limit)).files()).isNotEmpty();
        Path past = maker.of(limit + 1);
        assertThatThrownBy(() -> read(past)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @Test
    void stations() throws IOException {
        assertLimit(Limits.STATIONS, count -> write(HEADER, count, i -> "s" + i + ",2023-05-17,7\n", ""), "stations");
    }

    @Test
    void theLineOfTheHeader() throws IOException {
        assertLimit(Limits.HEAD_LINES, line -> write("", line - 1, i -> "A note\n", HEADER + ROW), "header");
    }

    @Test
    void theLengthOfAName() throws IOException {
        assertThat(read(write(HEADER + ROW, 100, i -> "ก", ",2023-05-17,7\n")).rowsRejected())
                .isZero();
        assertThat(read(write(HEADER + ROW, 101, i -> "ก", ",2023-05-17,7\n")).rowsRejected())
                .isOne();
    }

    @Test
    void rejectionsAreAllCountedAndOnlySoManyListed() throws IOException {
        for (int bad : new int[] {Limits.LISTED_REJECTIONS, Limits.LISTED_REJECTIONS + 1, 100_000}) {
            Report report = read(write(HEADER + ROW.repeat(2 * bad), bad, i -> "x,2023-02-30,7\n", ""));
            assertThat(report.rowsRejected()).isEqualTo(bad);
            assertThat(report.rejected()).hasSize(Limits.LISTED_REJECTIONS);
        }
    }

    @Test
    void entriesOfAnArchive() throws IOException {
        assertLimit(
                Limits.ARCHIVE_ENTRIES,
                count -> {
                    Path file = folder.resolve("file");
                    try (ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                        for (int i = 1; i < count; i++) {
                            zip.putNextEntry(new ZipEntry(i + "/"));
                        }
                        zip.putNextEntry(new ZipEntry("a.csv"));
                        zip.write((HEADER + ROW).getBytes(UTF_8));
                    }
                    return file;
                },
                "10000");
    }

    /** A border's many small numbers are the most that so many bytes can take in memory. */
    @Test
    void theSizeOfGeoJson() throws IOException {
        String start =
                "{\"type\":\"FeatureCollection\",\"features\":[\n{\"geometry\":{\"type\":\"Point\",\"coordinates\":[100,14]},\"properties\":{\"name\":\"x\"}}],\"more\":[\n";
        String end = "[1,2]]}";
        assertLimit(
                Limits.IN_MEMORY_BYTES,
                size -> {
                    long room = size - start.length() - end.length();
                    return write(start, room / 9, i -> "[1.5,2],\n", " ".repeat((int) (room % 9)) + end);
                },
                "32 MB");
    }

    @Test
    @EnabledIfSystemProperty(named = "suriya.long", matches = "true", disabledReason = "writes 4 GB: -Dsuriya.long")
    void theSizeOfAFile() throws IOException {
        String start = "station,date,sunshine,remark\n";
        String row = "x,2023-05-17,7,";
        String full = row + "a".repeat(1023 - row.length()) + "\n";
        assertLimit(
                Limits.FILE_BYTES,
                size -> write(
                        start,
                        (size - start.length()) / 1024,
                        i -> full,
                        row + "a".repeat((int) ((size - start.length()) % 1024) - row.length() - 1) + "\n"),
                "2 GB");
    }

    /** Each text is short and different, which takes the most memory. */
    @Test
    void theSharedTextOfAWorkbook() throws IOException {
        ByteArrayOutputStream small = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(small, "test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("days");
            String[] cells = (HEADER + ROW).split("[,\n]", -1);
            IntStream.range(0, 6).forEach(i -> sheet.value(i / 3, i % 3, cells[i]));
        }
        Path original = Files.write(folder.resolve("small.xlsx"), small.toByteArray());
        assertLimit(
                Limits.IN_MEMORY_BYTES,
                size -> {
                    Path file = folder.resolve("file.xlsx");
                    try (java.util.zip.ZipFile from = new java.util.zip.ZipFile(original.toFile());
                            ZipOutputStream to =
                                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                        to.setLevel(1);
                        for (ZipEntry entry : Collections.list(from.entries())) {
                            String xml = new String(from.getInputStream(entry).readAllBytes(), UTF_8);
                            to.putNextEntry(new ZipEntry(entry.getName()));
                            long room = size - xml.length();
                            if (entry.getName().endsWith("sharedStrings.xml")) {
                                Files.copy(
                                        write(
                                                xml.replace("</sst>", ""),
                                                room / 23,
                                                i -> "<si><t>" + (1_000_000 + i) + "</t></si>",
                                                " ".repeat((int) (room % 23)) + "</sst>"),
                                        to);
                            } else {
                                // The last text is asked for, so that all are read.
                                to.write(xml.replace("t=\"s\"><v>3</v>", "t=\"s\"><v>1400000</v>")
                                        .getBytes(UTF_8));
                            }
                        }
                    }
                    return file;
                },
                "32 MB");
    }
}
