package io.suriya.benchmarks;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.concurrent.ExecutionException;

/** Years of simulated stations, from import until settled: beside the {@link Floor}, and then with ten times the stations. */
public final class BackfillBenchmark {
    private static final LocalDate UNTIL = LocalDate.of(2024, 1, 1);

    private BackfillBenchmark() {}

    /** Takes the years, the number of stations, and optionally a larger one. */
    public static void main(String[] arguments)
            throws IOException, SQLException, InterruptedException, ExecutionException {
        LocalDate from = UNTIL.minusYears(Integer.parseInt(arguments[0]));
        double first;
        try (Bench bench = new Bench()) {
            first = backfill(bench, from, Integer.parseInt(arguments[1]));
            Floor floor = new Floor(bench);
            double least = floor.seconds();
            System.out.printf(
                    Locale.ROOT,
                    "The floor, with the same %,d rows: %.1f s. The platform has %.2f of its rate.%n",
                    floor.rows(),
                    least,
                    least / first);
        }
        if (arguments.length > 2) {
            try (Bench bench = new Bench()) {
                System.out.printf(
                        Locale.ROOT,
                        "That is %.1f times as long.%n",
                        backfill(bench, from, Integer.parseInt(arguments[2])) / first);
            }
        }
    }

    /** A service that ran out of its heap would exit, and then nothing would settle. */
    private static double backfill(Bench bench, LocalDate from, int stations) throws IOException, SQLException {
        double seconds = bench.backfill(SimulatedNetwork.of(stations), from, UNTIL);
        long days = stations * ChronoUnit.DAYS.between(from, UNTIL);
        try (Connection connection = bench.connect();
                java.sql.Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery(
                        "select count(*), pg_database_size(current_database()) from model.state where topic = 'estimates' and key like '%/day/%' and body is not null")) {
            if (!row.next() || row.getLong(1) != days) {
                throw new IllegalStateException("some of the " + days + " days have no estimate");
            }
            System.out.printf(
                    Locale.ROOT,
                    "%d simulated stations, %,d days: settled in %.1f s, %,.0f days a second. Each day took %.2f events and %.1f kB of the database.%n",
                    stations,
                    days,
                    seconds,
                    (double) days / seconds,
                    (double) bench.events() / (double) days,
                    row.getLong(2) / 1e3 / (double) days);
        }
        return seconds;
    }
}
