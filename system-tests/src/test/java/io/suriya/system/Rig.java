package io.suriya.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.suriya.cli.Failure;
import io.suriya.cli.client.Api;
import io.suriya.cli.local.Backing;
import io.suriya.cli.local.EmbeddedDatabase;
import io.suriya.cli.local.Ports;
import io.suriya.cli.local.ServiceProcess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Two replicas of each service, on a broker and a database of their own that they reach through relays. */
final class Rig implements AutoCloseable {
    final Relay toBroker = new Relay();
    final Relay toDatabase = new Relay();
    final List<Platform> replicas = new ArrayList<>();

    private final Path folder;
    private final int brokerPort = Ports.free();
    private Process broker;
    private EmbeddedDatabase database;

    Rig(Path folder) throws IOException {
        this.folder = folder;
        startDatabase();
        startBroker();
        toBroker.pointAt(brokerPort);
        Backing direct = database.with("");
        Backing backing = new Backing(
                brokerAddress(),
                "postgresql://" + Ports.LOOPBACK + ":" + toDatabase.port + "/postgres",
                direct.databaseUser(),
                direct.databasePassword());
        for (String replica : List.of("one", "two")) {
            String kafka = "mp.messaging.connector.smallrye-kafka.";
            // Short, so that a pause of a few seconds loses both the claims and the partitions.
            Map<String, String> settings = Map.of(
                    "suriya.service.lease",
                    "3s",
                    kafka + "session.timeout.ms",
                    "4000",
                    kafka + "heartbeat.interval.ms",
                    "1000",
                    kafka + "group.instance.id",
                    replica,
                    "quarkus.datasource.reactive.max-size",
                    "6");
            replicas.add(new Platform(
                    folder.resolve(replica),
                    Api.SERVICES,
                    new Platform.Setup("faults", backing, "", service -> settings)));
        }
    }

    List<ServiceProcess> services() {
        return replicas.stream().flatMap(replica -> replica.services.stream()).toList();
    }

    ProcessHandle broker() {
        return broker.toHandle();
    }

    /** Nothing if it has stopped. */
    Optional<ProcessHandle> postmaster() throws IOException {
        Path file = folder.resolve("postgres/postmaster.pid");
        return Files.exists(file)
                ? Files.readString(file)
                        .lines()
                        .findFirst()
                        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)))
                        .filter(Rig::runs)
                : Optional.empty();
    }

    void killBroker() {
        broker.destroyForcibly().onExit().join();
    }

    void startBroker() throws IOException {
        Path log = folder.resolve("broker.log");
        broker = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx400m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-cp",
                        System.getProperty("java.class.path"),
                        BrokerProgram.class.getName(),
                        folder.toString(),
                        Integer.toString(brokerPort),
                        brokerAddress())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Platform.PATIENCE)
                .until(() -> !broker.isAlive() || Files.readString(log).contains(BrokerProgram.READY + " on "));
        assertThat(broker.isAlive())
                .as("the broker started: %s", Files.readString(log))
                .isTrue();
    }

    /** PostgreSQL's immediate stop, after which it must recover from its log. */
    void crashDatabase() throws IOException {
        Optional<ProcessHandle> server = postmaster();
        if (server.isPresent()) {
            signal("QUIT", server.get());
            await().atMost(Platform.PATIENCE).until(() -> !runs(server.get()));
        }
        database.close();
    }

    void startDatabase() {
        database = new EmbeddedDatabase(folder);
        toDatabase.pointAt(URI.create(database.with("").databaseUrl()).getPort());
    }

    /** Starts again whichever service has stopped, as a cluster would. */
    void revive() throws IOException {
        for (ServiceProcess service : services()) {
            if (!service.handle().isAlive()) {
                service.restart();
            }
        }
    }

    /** Until every replica is up and all has settled. */
    void settle() {
        for (Platform replica : replicas) {
            for (String service : Api.SERVICES) {
                await().atMost(Platform.PATIENCE)
                        .pollDelay(Duration.ZERO)
                        .pollInterval(Duration.ofMillis(300))
                        .ignoreException(Failure.class)
                        .untilAsserted(() -> {
                            revive();
                            JsonNode status = replica.api.json("/" + service + "/v1/status");
                            assertThat(status.path("settled").asBoolean())
                                    .as("%s", status)
                                    .isTrue();
                        });
            }
        }
    }

    static void signal(String name, ProcessHandle process) throws IOException {
        // It may have ended meanwhile.
        Programs.run("sh", "-c", "kill -" + name + " " + process.pid() + " || true");
    }

    /** With a limit of 0 on the size of its files every write of a process fails, as on a full disk. Linux only. */
    static void limitFiles(ProcessHandle process, String bytes) throws IOException {
        Programs.run(
                "sh", "-c", Programs.find("prlimit") + " --pid " + process.pid() + " --fsize=" + bytes + ": || true");
    }

    /** Faults make services log errors, so any is allowed. */
    @Override
    public void close() throws IOException {
        try (toBroker;
                toDatabase) {
            services().forEach(service -> service.handle().destroyForcibly());
            for (Platform replica : replicas) {
                replica.close("");
            }
            killBroker();
            database.close();
        }
    }

    private String brokerAddress() {
        return Ports.LOOPBACK + ":" + toBroker.port;
    }

    /** A process that has ended but has not been reaped has no command. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
