package io.suriya.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.suriya.cli.client.Admin;
import io.suriya.cli.client.Api;
import io.suriya.events.Digest;
import io.suriya.events.EventJson;
import io.suriya.events.Topic;
import io.suriya.feeds.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Keeps this version's store, events and API documents, made from simulated data, for {@link CompatibilityIT}. */
class Freezer {
    static final Path VERSIONS = Programs.ROOT.resolve("system-tests/src/test/resources/versions");

    private static final List<String> ANSWERS = List.of(
            "/ingest/v1/stations",
            "/ingest/v1/imports",
            "/ingest/v1/observations?resolution=month",
            "/model/v1/estimates?station=south&period=2023-02-15",
            "/model/v1/calibrations?station=south",
            "/validation/v1/scores?model=best",
            "/validation/v1/findings",
            "/validation/v1/forecast-scores?model=nwp",
            "/map/v1/maps?resolution=month");

    static Path migrationsOf(String module) {
        return Programs.ROOT.resolve(module + "/src/main/resources/db/migration");
    }

    /** The name and the digest of each. */
    static List<String> migrations() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path folder : Stream.concat(
                        Stream.of("libs/service"), Api.SERVICES.stream().map(service -> service + "-service"))
                .map(Freezer::migrationsOf)
                .filter(Files::isDirectory)
                .toList()) {
            for (Path file : Folders.files(folder)) {
                lines.add(file.getFileName() + " " + Digest.brief(Files.readString(file)));
            }
        }
        return lines;
    }

    @Test
    @EnabledIfSystemProperty(named = "suriya.freeze", matches = "[\\d.]+")
    void freeze(@TempDir Path folder) throws Exception {
        Path version =
                Files.createDirectory(Files.createDirectories(VERSIONS).resolve(System.getProperty("suriya.freeze")));
        try (Platform platform = new Platform(folder, Api.SERVICES, Map.of())) {
            platform.send("PUT", "/ingest/v1/regions/box?box=98,18,100,20&cell=0.1", "");
            new Scenario(0).files().forEach(file -> platform.upload(file, ""));
            Path picture = folder.resolve("simulated.nc");
            Programs.run("ncgen", "-o", picture, Files.writeString(folder.resolve("simulated.cdl"), """
                    netcdf simulated {
                    dimensions: time = 1; lat = 2; lon = 2;
                    variables:
                      double time(time); time:units = "days since 2023-02-15"; time:bounds = "bounds";
                      float lat(lat); lat:units = "degrees_north";
                      float lon(lon); lon:units = "degrees_east";
                      float cloud_index(time, lat, lon);
                    data: time = 0; lat = 16.5, 16.6; lon = 102, 102.1; cloud_index = 0.2, 0.3, 0.4, 0.5;
                    }"""));
            assertThat(platform.send(
                                    "POST",
                                    "/ingest/v1/imports?name=simulated.nc&time=2023-02-15",
                                    Files.readAllBytes(picture))
                            .json()
                            .toString())
                    .contains("\"id\"");
            platform.topics.send(Topic.VALIDATION, "{oops");
            platform.settle();

            Map<String, List<JsonNode>> events = new TreeMap<>();
            for (Topic<?> topic : Topic.ALL) {
                // One of each set of fields.
                Map<List<String>, JsonNode> kinds = new LinkedHashMap<>();
                platform.topics.records(topic).stream()
                        .filter(record -> !record.value().equals("{oops"))
                        .map(record -> EventJson.read(record.value(), JsonNode.class))
                        .forEach(event -> kinds.putIfAbsent(
                                event.propertyStream().map(Map.Entry::getKey).toList(), event));
                assertThat(kinds).as(topic.name()).isNotEmpty();
                events.put(topic.name(), List.copyOf(kinds.values()));
            }
            write(version.resolve("events.json"), events);
            write(
                    version.resolve("answers.json"),
                    new TreeMap<>(
                            ANSWERS.stream().collect(Collectors.toMap(path -> path, path -> platform.api.json(path)))));
            for (String service : Api.SERVICES) {
                write(
                        version.resolve(service + ".openapi.json"),
                        platform.api.json("/" + service + "/v1/openapi?format=json"));
            }
            new Admin(platform.api, line -> {}).backUp(version);
            Files.write(version.resolve("migrations.txt"), migrations());
        }
    }

    private static void write(Path file, Object json) throws IOException {
        Files.writeString(file, EventJson.write(json) + "\n");
    }
}
