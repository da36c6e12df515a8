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
import java.util.Optional;
import java.util.function.Supplier;

/** What one run of a job reads from and emits to. */
public final class Step {
    private final Work work;
    private final StateStore store;
    private final Batch batch;
    private final List<StateWriter.Result> results = new ArrayList<>();
    private final List<Work> followUps = new ArrayList<>();

    Step(Work work, StateStore store, Batch batch) {
        this.work = work;
        this.store = store;
        this.batch = batch;
    }

    public StateStore store() {
        return store;
    }

    /** The station with this name, if its position is known. */
    public Optional<Station> station(String station) {
        return batch.once(() -> store.find(Topic.STATIONS, Keys.join(station)), "station", station);
    }

    /** For state that many keys of a batch need: it is read once. */
    public <T extends State> List<T> shared(Topic<T> topic, String... prefixes) {
        return batch.once(
                () -> store.startingWith(topic, prefixes), "states", topic.name(), String.join("\n", prefixes));
    }

    /** The same for anything else that is read or worked out. The name must tell it from all others of its job. */
    public <T> T shared(String name, Supplier<T> read) {
        return batch.once(read, name);
    }

    /** Whether any key begins so. Like {@link #shared}, it is looked up once for a batch. */
    public boolean holdsAny(Topic<?> topic, String prefix) {
        return batch.once(() -> store.lastKey(topic, prefix).isPresent(), "any", topic.name(), prefix);
    }

    /** Only for a job whose keys are spans. */
    public SpanReader span() {
        return new SpanReader(Span.parse(work.key()), store, batch);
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
}
