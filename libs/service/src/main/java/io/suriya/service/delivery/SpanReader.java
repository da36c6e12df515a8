package io.suriya.service.delivery;

import io.suriya.events.EventJson;
import io.suriya.events.Keys;
import io.suriya.events.Observation;
import io.suriya.events.State;
import io.suriya.events.Station;
import io.suriya.events.Topic;
import io.suriya.events.Variable;
import io.suriya.service.store.StateStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads for one {@link Span}, with one statement for all spans of its batch: a statement costs more than a month's rows. */
public final class SpanReader {
    private final Span span;
    private final StateStore store;
    private final Batch batch;

    SpanReader(Span span, StateStore store, Batch batch) {
        this.span = span;
        this.store = store;
        this.batch = batch;
    }

    /** If its position is known. */
    public Optional<Station> station() {
        return together(
                        "stations",
                        spans -> store
                                .findAll(
                                        Topic.STATIONS,
                                        spans.stream()
                                                .map(each -> Keys.join(each.station()))
                                                .distinct()
                                                .toList())
                                .stream()
                                .collect(Collectors.toMap(Station::station, Optional::of)))
                .getOrDefault(span.station(), Optional.empty());
    }

    /** Its observations or its estimates, in key order. */
    public <T extends State> List<T> periods(Topic<T> topic) {
        return ownOf(topic, "");
    }

    /** As {@link StateStore#withIrradiation}. */
    public List<Observation> withIrradiation() {
        return ownOf(Topic.OBSERVATIONS, Variable.GHI.field());
    }

    /** For state that several spans need. The name tells this selection from the job's others. */
    public <T extends State> List<T> shared(String name, Topic<T> topic, Function<Span, String[]> prefixes) {
        Map<String, List<String>> bodies = bodies(name, topic, "", prefixes);
        return Stream.of(prefixes.apply(span))
                .flatMap(prefix -> batch.once(() -> parsed(topic, bodies, prefix), "parsed", name, prefix).stream())
                .toList();
    }

    /** For any other read. The name must tell it from all others of its job. */
    public <T> T together(String name, Function<List<Span>, T> read) {
        return batch.once(
                () -> read.apply(batch.keys().stream().map(Span::parse).toList()), "together", name);
    }

    private <T extends State> List<T> ownOf(Topic<T> topic, String mention) {
        Map<String, List<String>> bodies = bodies(topic.name() + " " + mention, topic, mention, Span::prefixes);
        return Stream.of(span.prefixes())
                .sorted()
                .flatMap(prefix -> parsed(topic, bodies, prefix).stream())
                .toList();
    }

    private Map<String, List<String>> bodies(
            String name, Topic<?> topic, String mention, Function<Span, String[]> prefixes) {
        return together(
                name,
                spans -> store.bodies(
                        topic,
                        mention,
                        spans.stream().map(prefixes).flatMap(Stream::of).toArray(String[]::new)));
    }

    private static <T extends State> List<T> parsed(Topic<T> topic, Map<String, List<String>> bodies, String prefix) {
        return bodies.getOrDefault(prefix, List.of()).stream()
                .map(body -> EventJson.read(body, topic.type()))
                .toList();
    }
}
