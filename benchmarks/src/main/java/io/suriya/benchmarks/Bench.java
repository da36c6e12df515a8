package io.suriya.benchmarks;

import io.suriya.cli.client.Api;
import io.suriya.cli.client.Settling;
import io.suriya.cli.local.Backing;
import io.suriya.cli.local.LocalPlatform;
import io.suriya.events.Topic;
import io.suriya.feeds.file.Scratch;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A platform of a benchmark's own, as {@code suriya run} starts it. */
final class Bench implements AutoCloseable {
    private final LocalPlatform platform = new LocalPlatform(line -> {});
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final KafkaConsumer<String, byte[]> watcher;
    final URI url;
    final Api api;

    Bench() throws IOException {
        try {
            url = platform.startTemporary();
        } catch (IOException | RuntimeException e) {
            platform.close();
            throw e;
        }
        api = new Api(url);
        watcher = consumer(Map.of());
    }

    Backing backing() {
        return platform.backing();
    }

    /** Imports the stations and their days. Returns the seconds until all has settled. */
    double backfill(List<SimulatedNetwork.Site> sites, LocalDate from, LocalDate until) throws IOException {
        try (Scratch days = Scratch.create()) {
            SimulatedNetwork.write(days.path(), sites, from, until);
            long start = System.nanoTime();
            post(SimulatedNetwork.list(sites)).join();
            post(HttpRequest.BodyPublishers.ofFile(days.path())).join();
            new Settling(api, line -> {}).await();
            return (System.nanoTime() - start) / 1e9;
        }
    }

    CompletableFuture<Void> post(String table) {
        return post(HttpRequest.BodyPublishers.ofString(table));
    }

    /** Looks far more often than the command does. */
    void settle() throws InterruptedException {
        for (String service : Api.SERVICES) {
            while (!api.json("/" + service + "/v1/status").path("settled").asBoolean()) {
                Thread.sleep(15);
            }
        }
    }

    /** How many records the topics have been sent. */
    long events() {
        return watcher
                .endOffsets(partitions(watcher, Topic.ALL.stream().map(topic -> topic.withPrefix("suriya"))))
                .values()
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    KafkaConsumer<String, byte[]> consumer(Map<String, Object> more) {
        Map<String, Object> settings = new HashMap<>(more);
        settings.put("bootstrap.servers", backing().kafka());
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** Set up as the services' producers are. */
    KafkaProducer<String, byte[]> producer() {
        return new KafkaProducer<>(
                Map.of("bootstrap.servers", backing().kafka(), "compression.type", "lz4", "batch.size", 256 << 10),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    static List<TopicPartition> partitions(KafkaConsumer<?, ?> consumer, Stream<String> topics) {
        return topics.flatMap(topic -> consumer.partitionsFor(topic).stream())
                .map(part -> new TopicPartition(part.topic(), part.partition()))
                .toList();
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + backing().databaseUrl(),
                backing().databaseUser(),
                backing().databasePassword());
    }

    @Override
    public void close() {
        watcher.close();
        platform.close();
    }

    private CompletableFuture<Void> post(HttpRequest.BodyPublisher table) {
        return client.sendAsync(
                        HttpRequest.newBuilder(url.resolve("/ingest/v1/imports?name=simulated.csv"))
                                .POST(table)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .thenAccept(answer -> {
                    if (answer.statusCode() != 201) {
                        throw new IllegalStateException(answer.body());
                    }
                });
    }
}
