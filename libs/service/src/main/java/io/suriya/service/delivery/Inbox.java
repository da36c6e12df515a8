package io.suriya.service.delivery;

import static java.util.Objects.requireNonNull;

import io.suriya.events.Event;
import io.suriya.events.EventJson;
import io.suriya.events.State;
import io.suriya.events.Topic;
import io.suriya.service.Settings;
import io.suriya.service.store.Database;
import io.suriya.service.store.StateWriter;
import io.suriya.service.store.Stored;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores a batch of events and marks the work that they affect, in one transaction. */
@Singleton
class Inbox {
    private final Pipeline pipeline;
    private final Database database;
    private final WorkQueue queue;
    private final Pace pace;
    private final String estimates;
    private final Map<String, Topic<?>> topics = new HashMap<>();

    Inbox(Pipeline pipeline, Database database, WorkQueue queue, Pace pace, Settings settings) {
        this.pipeline = pipeline;
        this.database = database;
        this.queue = queue;
        this.pace = pace;
        this.estimates = Topic.ESTIMATES.withPrefix(settings.topicPrefix());
        pipeline.inputs().forEach(topic -> topics.put(topic.withPrefix(settings.topicPrefix()), topic));
    }

    private record Effect(List<Work> stale, String trace) {}

    /** Outlasts any outage. Returns the records that could not be read, each with the reason. */
    Map<Arrival, String> take(List<Arrival> arrivals) {
        note(arrivals);
        List<Stored> events = new ArrayList<>();
        Map<List<String>, Effect> effects = new HashMap<>();
        Map<Arrival, String> unreadable = new LinkedHashMap<>();
        for (Arrival arrival : arrivals) {
            try {
                Topic<?> topic = requireNonNull(topics.get(arrival.topic()), "this service does not read that topic");
                Event<?> event = EventJson.decode(topic, arrival.value());
                effects.put(
                        List.of(topic.name(), event.key()),
                        new Effect(pipeline.affectedBy(topic.name(), event.key()), arrival.trace()));
                events.add(new Stored(
                        topic.name(), event.key(), event.revision(), bodyOf(event.state(), arrival.value())));
            } catch (RuntimeException e) {
                unreadable.put(arrival, String.valueOf(e.getMessage()));
            }
        }
        if (!events.isEmpty()) {
            Retry.untilDone("Storing a batch of events", () -> store(events, effects));
            note(arrivals);
            queue.wake();
        }
        return unreadable;
    }

    private void note(List<Arrival> arrivals) {
        pace.arrived(
                arrivals.size(),
                arrivals.stream()
                        .map(Arrival::trace)
                        .min(Comparator.naturalOrder())
                        .orElse(Traces.NONE),
                topics.containsKey(estimates)
                        && arrivals.stream()
                                .noneMatch(arrival -> arrival.topic().equals(estimates)));
    }

    private @Nullable String bodyOf(@Nullable State state, byte[] value) {
        return state == null
                ? null
                : pipeline.abridged(state)
                        .map(EventJson::write)
                        .or(() -> EventJson.stateIn(value))
                        .orElseGet(() -> EventJson.write(state));
    }

    private void store(List<Stored> events, Map<List<String>, Effect> effects) {
        database.inTransaction(transaction -> {
            Map<Work, String> stale = new HashMap<>();
            for (List<String> news : StateWriter.receive(transaction, events)) {
                Effect effect = requireNonNull(effects.get(news));
                effect.stale().forEach(work -> stale.merge(work, effect.trace(), Traces::later));
            }
            queue.mark(transaction, stale);
            return stale;
        });
    }
}
