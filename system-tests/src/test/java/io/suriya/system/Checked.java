package io.suriya.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.suriya.cli.Suriya;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** What {@code suriya check} printed. */
record Checked(int exit, List<String[]> rows, String said) {
    static Checked check(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Suriya.run(
                Stream.concat(Stream.of("check"), Stream.of(arguments))
                        .map(String::valueOf)
                        .toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Checked(
                exit,
                out.toString().lines().skip(1).map(line -> line.split(",", -1)).toList(),
                err.toString());
    }

    double value() {
        assertThat(rows).as(said).hasSize(1);
        return rows.get(0)[3].isEmpty() ? Double.NaN : Double.parseDouble(rows.get(0)[3]);
    }
}
