package io.suriya.system;

import io.suriya.events.Event;
import io.suriya.events.EventJson;
import io.suriya.events.Topic;
import io.suriya.events.UnreadableEventException;
import io.suriya.feeds.Options;
import io.suriya.feeds.Preview;
import io.suriya.feeds.Refusal;
import io.suriya.feeds.file.Bzip2Decoder;
import io.suriya.feeds.file.Scratch;
import io.suriya.feeds.series.StationFacts;
import io.suriya.solar.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/**
 * What system-tests/fuzz hands to Jazzer. Any input must end in a result or in the refusal that is declared for it, so
 * whatever escapes here is a finding.
 */
public final class FuzzTarget {
    private static final List<Options> OPTIONS = List.of(
            Options.NONE,
            Options.named(Map.of(
                    "latitude", List.of("14"), "longitude", List.of("100"), "time-zone", List.of("Europe/Amsterdam"))),
            Options.named(Map.of("time", List.of("2023-05-17"))));

    private static String kind = "";

    private FuzzTarget() {}

    public static void fuzzerInitialize(String[] arguments) {
        kind = arguments[0];
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        switch (kind) {
            case "events" -> event(input);
            case "bzip2" -> bzip2(input);
            default -> file(input);
        }
    }

    private static void file(byte[] input) throws IOException {
        try (Scratch file = Scratch.create()) {
            Files.write(file.path(), input);
            Preview preview = input.length % 2 == 0 ? new Preview() : new Preview(new Position(14, 100));
            preview.add(file.path(), "file.csv", OPTIONS.get(input.length % OPTIONS.size()));
            for (StationFacts station : preview.stations()) {
                station.toStation().ifPresent(EventJson::write);
                preview.rollUp(station)
                        .limit(3)
                        .flatMap(result -> result.observations().stream())
                        .forEach(EventJson::write);
            }
        } catch (Refusal refusal) {
            if (!refusal.getMessage().startsWith("file.csv")) {
                throw new AssertionError("the refusal does not name the file", refusal);
            }
        }
    }

    /** What a service accepts it must be able to read back from its store. */
    private static void event(byte[] input) {
        for (Topic<?> topic : Topic.ALL) {
            Event<?> event;
            try {
                event = EventJson.decode(topic, input);
            } catch (UnreadableEventException refused) {
                continue;
            }
            if (event.state() != null) {
                String stored = EventJson.stateIn(input).orElseGet(() -> EventJson.write(event.state()));
                if (stored.indexOf('\0') >= 0
                        || !EventJson.read(stored, topic.type()).key().equals(event.key())) {
                    throw new AssertionError("stored as " + stored);
                }
            }
        }
    }

    private static void bzip2(byte[] input) {
        try {
            Bzip2Decoder.decode(input, 1 << 20);
        } catch (IOException refused) {
            // As declared.
        }
    }
}
