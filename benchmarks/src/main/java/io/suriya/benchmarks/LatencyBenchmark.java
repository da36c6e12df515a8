package io.suriya.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.suriya.cli.client.Settling;
import io.suriya.events.Event;
import io.suriya.events.EventJson;
import io.suriya.events.Keys;
import io.suriya.events.Observation;
import io.suriya.events.Topic;
import io.suriya.solar.Period;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/**
 * A hundred simulated stations report new days at a steady rate. The time runs from when an observation is due, however
 * late the sender is, until a subscriber has its estimate. Linux only.
 */
public final class LatencyBenchmark {
    private static final LocalDate OPEN_MONTH = LocalDate.of(2024, 3, 1);
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Bench bench;
    private final List<SimulatedNetwork.Site> sites = SimulatedNetwork.of(100);
    private LocalDate today = OPEN_MONTH;

    private LatencyBenchmark(Bench bench) {
        this.bench = bench;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Bench bench = new Bench();
                KafkaProducer<String, byte[]> producer = bench.producer()) {
            LatencyBenchmark benchmark = new LatencyBenchmark(bench);
            bench.backfill(benchmark.sites, OPEN_MONTH.minusYears(1), OPEN_MONTH);
            // A send that fails leaves its observation with no estimate, which is noticed.
            BiFunction<SimulatedNetwork.Site, LocalDate, Future<?>> http =
                    (site, date) -> bench.post(SimulatedNetwork.HEADER + site.row(date));
            List<String> rows = new ArrayList<>();
            BiFunction<SimulatedNetwork.Site, LocalDate, Future<?>> inFives = (site, date) -> {
                rows.add(site.row(date));
                if (rows.size() < 5) {
                    return CompletableFuture.completedFuture(rows);
                }
                String table = SimulatedNetwork.HEADER + String.join("", rows);
                rows.clear();
                return bench.post(table);
            };
            BiFunction<SimulatedNetwork.Site, LocalDate, Future<?>> topic = (site, date) -> {
                Observation observation = site.observation(date);
                return producer.send(new ProducerRecord<>(
                        Topic.OBSERVATIONS.withPrefix("suriya"),
                        observation.key(),
                        EventJson.encode(new Event<>(observation.key(), 1, observation))
                                .getBytes(UTF_8)));
            };
            // Thirty days in all. The 31st would close the month, and that reissues every history.
            benchmark.measure("Warming up", 30, 2, http);
            benchmark.measure("One import each", 10, 2, http);
            benchmark.measure("One import each", 100, 6, http);
            benchmark.measure("Five rows to an import", 100, 10, inFives);
            benchmark.measure("From the observations topic", 100, 10, topic);
        }
    }

    private void measure(
            String title, int rate, int days, BiFunction<SimulatedNetwork.Site, LocalDate, Future<?>> sender)
            throws InterruptedException, IOException {
        List<LocalDate> dates = today.datesUntil(today.plusDays(days)).toList();
        today = today.plusDays(days);
        Map<String, Long> due = new ConcurrentHashMap<>();
        Thread sending = new Thread(() -> {
            long next = System.nanoTime();
            for (LocalDate date : dates) {
                for (SimulatedNetwork.Site site : sites) {
                    next += Duration.ofSeconds(1).toNanos() / rate;
                    LockSupport.parkNanos(next - System.nanoTime());
                    due.put(Keys.of(site.name(), new Period.Day(date)), next);
                    Future<?> unused = sender.apply(site, date);
                }
            }
        });
        long busy = busyMillis();
        List<Double> millis = receive(sending, due);
        System.out.printf(
                Locale.ROOT,
                "%s, %d a second: median %.0f ms, 99th percentile %.0f ms, of %d. The processors worked %d ms for each.%n",
                title,
                rate,
                millis.get(millis.size() / 2),
                millis.get(millis.size() * 99 / 100),
                millis.size(),
                (busyMillis() - busy) / millis.size());
        new Settling(bench.api, line -> {}).await();
    }

    /** Returns the times in rising order. */
    private List<Double> receive(Thread sending, Map<String, Long> due) {
        List<Double> millis = new ArrayList<>();
        try (KafkaConsumer<String, byte[]> consumer = bench.consumer(Map.of())) {
            List<TopicPartition> partitions =
                    Bench.partitions(consumer, Stream.of(Topic.ESTIMATES.withPrefix("suriya")));
            consumer.assign(partitions);
            consumer.endOffsets(partitions).forEach(consumer::seek);
            sending.start();
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (sending.isAlive() || !due.isEmpty()) {
                if (System.nanoTime() - deadline > 0) {
                    throw new IllegalStateException(due.size() + " observations have no estimate");
                }
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    Optional.ofNullable(due.remove(record.key()))
                            .ifPresent(sent -> millis.add((System.nanoTime() - sent) / 1e6));
                }
            }
        }
        return millis.stream().sorted().toList();
    }

    /** Of the whole machine: user, nice and system time, which the kernel counts in hundredths of a second. */
    private static long busyMillis() throws IOException {
        return 10
                * Arrays.stream(Files.readAllLines(Path.of("/proc/stat")).get(0).split("\\s+", -1), 1, 4)
                        .mapToLong(Long::parseLong)
                        .sum();
    }
}
