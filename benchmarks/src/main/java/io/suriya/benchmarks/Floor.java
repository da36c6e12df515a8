package io.suriya.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.suriya.cli.client.Api;
import io.suriya.events.EventJson;
import io.suriya.events.Topic;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * The least that a backfill could cost: a settled platform's rows and records go once more over the same hops, through
 * bare Kafka clients and batched upserts. Nothing is parsed, worked out or read back.
 */
final class Floor {
    private static final int BATCH = 2000;
    private static final String PREFIX = "floor.";
    private static final List<String> PUBLIC =
            Topic.ALL.stream().map(Topic::name).toList();

    private final Bench bench;
    private final List<Hop> hops = new ArrayList<>();

    private record Row(
            String topic,
            String key,
            long revision,
            @Nullable String owner,
            String body) {}

    private record Hop(String service, List<Row> received, List<Row> made) {}

    /** Takes the rows into memory. */
    Floor(Bench bench) throws SQLException, InterruptedException, ExecutionException {
        this.bench = bench;
        try (Connection connection = bench.connect();
                Statement sql = connection.createStatement();
                Admin admin = Admin.create(Map.<String, Object>of(
                        "bootstrap.servers", bench.backing().kafka()))) {
            admin.createTopics(PUBLIC.stream()
                            .map(topic -> new NewTopic(PREFIX + topic, 3, (short) 1)
                                    .configs(Map.of("cleanup.policy", "compact")))
                            .toList())
                    .all()
                    .get();
            connection.setAutoCommit(false);
            sql.setFetchSize(BATCH);
            for (String service : Api.SERVICES) {
                Hop hop = new Hop(service, new ArrayList<>(), new ArrayList<>());
                sql.execute("create table " + service + ".floor (like " + service + ".state including all)");
                try (ResultSet rows = sql.executeQuery(
                        "select topic, key, revision, owner, body from " + service + ".state where body is not null"
                                + (service.equals("ingest")
                                        ? " union all select 'chunk', id::text, 1, station, series || encode(readings, 'base64') from ingest.chunk"
                                        : ""))) {
                    while (rows.next()) {
                        Row row = new Row(
                                rows.getString(1).intern(),
                                rows.getString(2),
                                rows.getLong(3),
                                rows.getString(4),
                                rows.getString(5));
                        (row.owner == null ? hop.received : hop.made).add(row);
                    }
                }
                hops.add(hop);
            }
            connection.commit();
            connection.setAutoCommit(true);
            // So that it does not pay for the platform's writes.
            sql.execute("vacuum analyze");
            sql.execute("checkpoint");
        }
    }

    long rows() {
        return hops.stream()
                .mapToLong(hop -> (long) hop.received.size() + hop.made.size())
                .sum();
    }

    /** The four hops run side by side. Each sends its results once it has all of its input. */
    double seconds() throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            long start = System.nanoTime();
            for (Future<Hop> done : threads.invokeAll(
                    hops.stream().<Callable<Hop>>map(hop -> () -> run(hop)).toList())) {
                done.get();
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            threads.shutdownNow();
        }
    }

    private Hop run(Hop hop) throws SQLException, InterruptedException, ExecutionException {
        try (Connection connection = bench.connect();
                PreparedStatement upsert = connection.prepareStatement(
                        "insert into " + hop.service + ".floor as s (topic, key, revision, owner, body)"
                                + " select * from unnest(?::text[], ?::text[], ?::bigint[], ?::text[], ?::text[])"
                                + " on conflict (topic, key) do update set revision = excluded.revision, body = excluded.body where excluded.revision > s.revision");
                KafkaProducer<String, byte[]> producer = bench.producer();
                KafkaConsumer<String, byte[]> consumer = bench.consumer(Map.of(
                        "group.id",
                        PREFIX + hop.service,
                        "auto.offset.reset",
                        "earliest",
                        "enable.auto.commit",
                        false,
                        "max.poll.records",
                        BATCH))) {
            consumer.assign(Bench.partitions(
                    consumer, hop.received.stream().map(Row::topic).distinct().map(topic -> PREFIX + topic)));
            for (int taken = 0; taken < hop.received.size(); ) {
                int count = consumer.poll(Duration.ofMillis(100)).count();
                if (count > 0) {
                    store(upsert, hop.received.subList(taken, taken + count));
                    consumer.commitSync();
                    taken += count;
                }
            }
            for (int first = 0; first < hop.made.size(); first += BATCH) {
                List<Row> batch = hop.made.subList(first, Math.min(first + BATCH, hop.made.size()));
                store(upsert, batch);
                for (Future<RecordMetadata> sent : batch.stream()
                        .filter(row -> PUBLIC.contains(row.topic))
                        .map(row -> producer.send(recordOf(row)))
                        .toList()) {
                    sent.get();
                }
            }
        }
        return hop;
    }

    private static void store(PreparedStatement upsert, List<Row> rows) throws SQLException {
        upsert.setObject(1, rows.stream().map(Row::topic).toArray(String[]::new));
        upsert.setObject(2, rows.stream().map(Row::key).toArray(String[]::new));
        upsert.setObject(3, rows.stream().mapToLong(Row::revision).toArray());
        upsert.setObject(4, rows.stream().map(Row::owner).toArray(String[]::new));
        upsert.setObject(5, rows.stream().map(Row::body).toArray(String[]::new));
        upsert.executeUpdate();
    }

    private static ProducerRecord<String, byte[]> recordOf(Row row) {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(
                PREFIX + row.topic,
                row.key,
                EventJson.envelope(row.key, row.revision, row.body).getBytes(UTF_8));
        Map.of(
                        "ce_specversion",
                        "1.0",
                        "ce_id",
                        row.topic + "/" + row.key + "@" + row.revision,
                        "ce_source",
                        "/suriya/floor",
                        "ce_type",
                        "io.suriya." + row.topic + ".v1",
                        "ce_subject",
                        row.key,
                        "content-type",
                        "application/json",
                        "traceparent",
                        "0".repeat(55))
                .forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }
}
