package io.suriya.feeds.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.suriya.events.Precision;
import io.suriya.feeds.Limits;
import io.suriya.feeds.Refusal;
import io.suriya.feeds.parse.Words;
import io.suriya.feeds.series.Stamp;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns each sheet of an xlsx file into CSV, line for row, so that every format can be read from a workbook too. */
final class Workbook {
    /** Quoted text, escaped characters and colours, whose letters say nothing of a format's kind. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]h]*]|general|am/pm");

    private static final int MOST_ROWS = 1 << 20;
    private static final double LAST_SERIAL = 2_958_465;

    private Workbook() {}

    /** Sheets are streamed, and the other parts are held in memory. */
    static void checkPart(String name, long bytes) {
        if (name.endsWith(".xml")
                && !name.startsWith("xl/worksheets/")
                && !name.contains("calcChain")
                && bytes > Limits.IN_MEMORY_BYTES) {
            throw new Refusal(
                    "the workbook holds more than " + (Limits.IN_MEMORY_BYTES >> 20) + " MB of text or styles",
                    "Save the table as CSV");
        }
    }

    static void eachSheet(Path file, String name, UnpackBudget budget, Consumer<Document> reader) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                try (Scratch csv = Scratch.create()) {
                    write(sheet, csv.path(), budget);
                    Document document =
                            new Document(csv.path(), name + " [" + Words.printable(sheet.getName()) + "]", UTF_8, true);
                    if (!document.head().isBlank()) {
                        reader.accept(document);
                    }
                }
            }
        } catch (ExcelReaderException e) {
            throw new IOException(e);
        }
    }

    private static void write(Sheet sheet, Path target, UnpackBudget budget) throws IOException {
        try (Writer out = Files.newBufferedWriter(target);
                Stream<Row> rows = sheet.openStream()) {
            int line = 1;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                Row row = each.next();
                for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
                    out.write('\n');
                }
                // Formatting alone can make a row thousands of empty cells long.
                String text = row.stream()
                        .map(Workbook::text)
                        .collect(Collectors.joining(","))
                        .replaceFirst(",++$", "");
                budget.spend(text.length());
                out.write(text + "\n");
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException | java.util.NoSuchElementException e) {
            throw new IOException(e);
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (cell.getType() != CellType.ERROR && cell.getValue() instanceof BigDecimal number) {
            return number(cell, number);
        }
        return '"' + cell.getText().replaceAll("[\r\n]+", " ").replace("\"", "\"\"") + '"';
    }

    private static String number(Cell cell, BigDecimal exact) {
        double number = exact.doubleValue();
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        // The built-in formats of East Asian and Thai locales have a number and no pattern.
        boolean localDate = format.isEmpty()
                && ((builtIn >= 27 && builtIn <= 36)
                        || (builtIn >= 50 && builtIn <= 58)
                        || (builtIn >= 71 && builtIn <= 81));
        boolean day = localDate || format.matches(".*[dว].*");
        boolean year = format.matches(".*[ybป].*");
        boolean clock = format.matches(".*[hsช].*");
        if (number < 0 || number > LAST_SERIAL || !(day || year || clock)) {
            return !Double.isFinite(number)
                    ? "#NUM!"
                    : format.contains("%")
                            ? Precision.text(Precision.ratio(100 * number)) + "%"
                            : Precision.text(number);
        }
        // [h]:mm is a length of time, such as a month's sunshine.
        if (!day && !year && (number <= 1 || format.contains("[h"))) {
            long seconds = Math.round(number * Stamp.SECONDS_PER_DAY);
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDateTime time = cell.asDate().plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
        if (clock || !time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        }
        return day ? time.toLocalDate().toString() : YearMonth.from(time).toString();
    }
}
