package io.suriya.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.suriya.cli.client.Api;
import io.suriya.cli.local.Backing;
import io.suriya.events.EventJson;
import io.suriya.events.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.postgresql.PGConnection;

/** Holds today's code to the store, the events and the API documents of each version that {@link Freezer} has kept. */
class CompatibilityIT {
    static Stream<Path> versions() throws IOException {
        try (Stream<Path> folders = Files.list(Freezer.VERSIONS)) {
            return folders.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void noMigrationHasBeenEdited(Path version) throws IOException {
        assertThat(Freezer.migrations()).containsAll(Files.readAllLines(version.resolve("migrations.txt")));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void itsEventsAreReadAndLoseNoField(Path version) throws IOException {
        JsonNode events = Contracts.read(version.resolve("events.json"));
        assertThat(events).isNotEmpty();
        assertThat(Contracts.read(Contracts.ASYNC_API).path("channels").fieldNames())
                .toIterable()
                .containsAll(events::fieldNames);
        for (Topic<?> topic : Topic.ALL) {
            for (JsonNode event : events.path(topic.name())) {
                assertKept(
                        topic.name(),
                        event,
                        EventJson.read(
                                EventJson.encode(
                                        EventJson.decode(topic, event.toString().getBytes(UTF_8))),
                                JsonNode.class));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void itsStoreOpensWholeAndItsRoutesStand(Path version, @TempDir Path folder) throws Exception {
        Platform.Setup setup = Platform.Setup.fresh(Map.of());
        for (String service : Api.SERVICES) {
            load(version.resolve(service + ".zip"), service, setup.backing());
        }
        try (Platform platform = new Platform(folder, Api.SERVICES, setup)) {
            platform.settle();
            Contracts.read(version.resolve("answers.json"))
                    .properties()
                    .forEach(answer ->
                            assertKept(answer.getKey(), answer.getValue(), platform.api.json(answer.getKey())));
            for (String service : Api.SERVICES) {
                assertRoutesKept(
                        Contracts.read(version.resolve(service + ".openapi.json")),
                        platform.api.json("/" + service + "/v1/openapi?format=json"));
            }
            // A new day is worked out from the summaries as they were stored.
            String scores = "/validation/v1/scores?station=north&model=best&resolution=day";
            long pairs = platform.api.json(scores).at("/items/0/n").asLong();
            platform.upload("station,date,sunshine,ghi [MJ/m2]\nnorth,2023-04-11,7,20\n", "");
            platform.settle();
            assertThat(platform.api.json(scores).at("/items/0/n").asLong()).isEqualTo(pairs + 1);
            assertThat(platform.api
                            .json("/map/v1/point?period=2023-04-11&latitude=18.8&longitude=99")
                            .at("/value/ghi_mj_m2_day")
                            .asDouble())
                    .isCloseTo(20, within(1.0));
        }
    }

    @Test
    void aLostFieldParameterOrRouteIsNoticed() throws IOException {
        Path file = versions().findFirst().orElseThrow().resolve("model.openapi.json");
        for (String renamed : List.of("/model/v1/estimates", "low_mj_m2_day", "limit")) {
            JsonNode changed =
                    EventJson.read(Files.readString(file).replace("\"" + renamed + "\"", "\"other\""), JsonNode.class);
            assertThatThrownBy(() -> assertRoutesKept(Contracts.read(file), changed))
                    .hasMessageContaining(renamed);
        }
    }

    /** Lays the schema out as that version had it, so that the services must migrate it. */
    private static void load(Path backup, String service, Backing backing) throws IOException, SQLException {
        try (ZipFile zip = new ZipFile(backup.toFile());
                Connection connection = TestBacking.connect(backing);
                java.sql.Statement sql = connection.createStatement()) {
            JsonNode manifest = EventJson.read(
                    new String(zip.getInputStream(zip.getEntry("manifest.json")).readAllBytes(), UTF_8),
                    JsonNode.class);
            Flyway flyway = Flyway.configure()
                    .dataSource("jdbc:" + backing.databaseUrl(), backing.databaseUser(), backing.databasePassword())
                    .schemas(service)
                    .locations(Stream.of("libs/service", service + "-service")
                            .map(Freezer::migrationsOf)
                            .filter(Files::isDirectory)
                            .map(path -> "filesystem:" + path)
                            .toArray(String[]::new))
                    .target(manifest.path("schema_version").asText())
                    .load();
            flyway.migrate();
            List<String> tables =
                    manifest.path("tables").valueStream().map(JsonNode::asText).toList();
            sql.execute("set search_path = " + service + "; truncate " + String.join(", ", tables));
            for (String table : tables) {
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn(
                                "copy " + table + " from stdin (format csv, header match)",
                                zip.getInputStream(zip.getEntry(table + ".csv")));
            }
            sql.execute("select setval(oid, 100000) from pg_class where relkind = 'S' and relnamespace = '" + service
                    + "'::regnamespace");
        }
    }

    private static void assertRoutesKept(JsonNode old, JsonNode now) {
        old.path("paths")
                .properties()
                .forEach(route -> route.getValue().properties().forEach(method -> {
                    String name = method.getKey() + " " + route.getKey();
                    JsonNode operation = now.path("paths").path(route.getKey()).path(method.getKey());
                    assertThat(operation.isObject()).as(name).isTrue();
                    assertThat(parameters(operation, false)).as(name).containsAll(parameters(method.getValue(), false));
                    assertThat(parameters(operation, true))
                            .as("required by " + name)
                            .isSubsetOf(parameters(method.getValue(), true));
                    assertKept(name, withoutProse(method.getValue().path("responses")), operation.path("responses"));
                }));
        assertKept("schemas", withoutProse(old.at("/components/schemas")), now.at("/components/schemas"));
    }

    private static List<String> parameters(JsonNode operation, boolean requiredOnly) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> !requiredOnly || parameter.path("required").asBoolean())
                .map(parameter -> parameter.path("name").asText())
                .toList();
    }

    private static JsonNode withoutProse(JsonNode json) {
        JsonNode copy = json.deepCopy();
        copy.findParents("description").forEach(parent -> ((ObjectNode) parent).remove("description"));
        return copy;
    }

    /** Fields may have been added, and items at the end of a list. */
    private static void assertKept(String path, JsonNode old, JsonNode now) {
        if (old.isValueNode()) {
            assertThat(now).as(path).isEqualTo(old);
        }
        old.properties()
                .forEach(field -> assertKept(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        for (int i = 0; old.isArray() && i < old.size(); i++) {
            assertKept(path + "/" + i, old.get(i), now.path(i));
        }
    }
}
