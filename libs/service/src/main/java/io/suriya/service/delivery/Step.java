package io.suriya.service.delivery;

import io.suriya.events.EventJson;
import io.suriya.events.Keys;
import io.suriya.events.State;
import io.suriya.events.Station;
import io.suriya.events.Topic;
import io.suriya.service.store.StateStore;
import io.suriya.service.store.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What one run of a job reads from and emits to. */
public final class Step {
    private final Work work;
    private final StateStore store;
    private final Map<List<String>, List<?>> batchCache;
    private final List<StateWriter.Result> results = new ArrayList<>();
    private final List<Work> followUps = new ArrayList<>();

    Step(Work work, StateStore store, Map<List<String>, List<?>> batchCache) {
        this.work = work;
        this.store = store;
        this.batchCache = batchCache;
    }

    public StateStore store() {
        return store;
    }

    /** The station with this name, if its position is known. */
    public Optional<Station> station(String station) {
        return once(
                        Topic.STATIONS,
                        "=" + station,
                        () -> store.find(Topic.STATIONS, Keys.join(station)).stream()
                                .toList())
                .stream()
                .findAny();
    }

    /** For state that many keys of a batch need: it is read once. A change meanwhile marks the work again. */
    public <T extends State> List<T> shared(Topic<T> topic, String... prefixes) {
        return once(topic, "^" + String.join("\n", prefixes), () -> store.startingWith(topic, prefixes));
    }

    /** The same for anything else that is read or worked out. The name must tell it from all others of its job. */
    public <T> List<T> shared(String name, Class<T> type, Supplier<List<T>> read) {
        List<String> id = List.of(name);
        List<?> known = batchCache.get(id);
        if (known == null) {
            // Not computeIfAbsent, since the reader may itself ask for something shared.
            known = read.get();
            batchCache.put(id, known);
        }
        return known.stream().map(type::cast).toList();
    }

    /** Whether any key begins so. Like {@link #shared}, it is looked up once for a batch. */
    public boolean holdsAny(Topic<?> topic, String prefix) {
        return !batchCache
                .computeIfAbsent(
                        List.of(topic.name(), "?" + prefix),
                        ignored -> store.lastKey(topic, prefix).stream().toList())
                .isEmpty();
    }

    public <T extends State> void emit(Topic<T> topic, T state) {
        results.add(new StateWriter.Result(topic.name(), state.key(), work.owner(), EventJson.write(state)));
    }

    /** Marks other work stale, in the transaction that stores this step's results. */
    public void then(Work next) {
        followUps.add(next);
    }

    List<StateWriter.Result> results() {
        return results;
    }

    List<Work> followUps() {
        return followUps;
    }

    private <T extends State> List<T> once(Topic<T> topic, String selection, Supplier<List<T>> read) {
        return batchCache.computeIfAbsent(List.of(topic.name(), selection), ignored -> read.get()).stream()
                .map(topic.type()::cast)
                .toList();
    }
}
