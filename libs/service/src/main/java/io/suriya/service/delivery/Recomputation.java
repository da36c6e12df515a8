package io.suriya.service.delivery;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.suriya.service.store.Database;
import io.suriya.service.store.StateStore;
import io.suriya.service.store.StateWriter;
import io.suriya.service.store.Statements;
import io.suriya.service.store.Stored;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Takes one claimed batch from stored state to the broker. */
@Singleton
class Recomputation {
    private static final Logger LOG = Logger.getLogger(Recomputation.class);

    /** Few enough to leave connections for intake and for requests. */
    private static final int THREADS = 3;

    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Pipeline pipeline;
    private final Database database;
    private final StateStore store;
    private final WorkQueue queue;
    private final Publisher publisher;
    private final MeterRegistry metrics;

    Recomputation(
            Pipeline pipeline,
            Database database,
            StateStore store,
            WorkQueue queue,
            Publisher publisher,
            MeterRegistry metrics) {
        this.pipeline = pipeline;
        this.database = database;
        this.store = store;
        this.queue = queue;
        this.publisher = publisher;
        this.metrics = metrics;
        // From zero, so that a rate sees the first failure.
        pipeline.jobs().forEach(job -> metrics.counter("suriya.work.failed", "kind", job.kind()));
    }

    /** Returns how many characters its results have, or nothing if they could not be stored and sent. */
    OptionalLong run(Job job, List<WorkQueue.Claimed> batch, String claim) {
        long start = System.nanoTime();
        Map<WorkQueue.Claimed, Step> steps = compute(job, batch, claim);
        if (steps.isEmpty()) {
            return OptionalLong.empty();
        }
        Function<Stored, String> traces = traces(steps);
        try {
            List<Stored> unsent = database.inTransaction(transaction -> store(transaction, steps, traces, claim));
            if (!unsent.isEmpty()) {
                publisher.publish(unsent, traces);
                // Retried, because it is also what repairs the topic when the claim was lost during the send.
                Retry.untilDone("Clearing finished work", () -> queue.finish(steps.keySet(), claim));
            }
        } catch (RuntimeException e) {
            fail(job, steps.keySet().stream().map(WorkQueue.Claimed::work).toList(), claim, e);
            return OptionalLong.empty();
        }
        metrics.counter("suriya.work.done", "kind", job.kind()).increment(steps.size());
        metrics.counter("suriya.work.seconds", "kind", job.kind()).increment((System.nanoTime() - start) / 1e9);
        return OptionalLong.of(steps.values().stream()
                .flatMap(step -> step.results().stream())
                .mapToLong(result -> result.body().length())
                .sum());
    }

    /** The keys run side by side, so that one computes while another waits for the database. One that fails, fails alone. */
    private Map<WorkQueue.Claimed, Step> compute(Job job, List<WorkQueue.Claimed> batch, String claim) {
        Batch together = new Batch(batch.stream()
                .filter(WorkQueue.Claimed::isStale)
                .map(claimed -> claimed.work().key())
                .toList());
        Map<WorkQueue.Claimed, CompletableFuture<Step>> running = new LinkedHashMap<>();
        for (WorkQueue.Claimed claimed : batch) {
            running.put(
                    claimed,
                    CompletableFuture.supplyAsync(
                            () -> {
                                Step step = new Step(claimed.work(), store, together);
                                if (claimed.isStale()) {
                                    job.run(claimed.work().key(), step);
                                }
                                return step;
                            },
                            threads));
        }
        Map<WorkQueue.Claimed, Step> steps = new LinkedHashMap<>();
        running.forEach((claimed, step) -> {
            try {
                steps.put(claimed, step.join());
            } catch (CompletionException e) {
                fail(job, List.of(claimed.work()), claim, requireNonNull(e.getCause()));
            }
        });
        return steps;
    }

    @PreDestroy
    void close() {
        threads.shutdownNow();
    }

    /** A result has the trace of its work. A withdrawal has the latest in the batch. */
    private static Function<Stored, String> traces(Map<WorkQueue.Claimed, Step> steps) {
        String latest = steps.keySet().stream().map(WorkQueue.Claimed::trace).reduce(Traces.NONE, Traces::later);
        Map<List<String>, String> earlier = new HashMap<>();
        steps.forEach((claimed, step) -> {
            if (!claimed.trace().equals(latest)) {
                step.results().forEach(result -> earlier.put(List.of(result.topic(), result.key()), claimed.trace()));
            }
        });
        return state -> earlier.getOrDefault(List.of(state.topic(), state.key()), latest);
    }

    /** Returns what is to be sent. If that is nothing, the work is cleared here and now. */
    private List<Stored> store(
            Statements transaction, Map<WorkQueue.Claimed, Step> steps, Function<Stored, String> traces, String claim) {
        List<Stored> changed = StateWriter.replace(
                transaction,
                owners(steps.keySet(), WorkQueue.Claimed::isStale),
                steps.values().stream().flatMap(step -> step.results().stream()).toList());
        List<String> inDoubt = owners(steps.keySet(), WorkQueue.Claimed::inDoubt);
        List<Stored> unsent = (inDoubt.isEmpty()
                        ? changed.stream()
                        : Stream.concat(changed.stream(), StateWriter.ownedBy(transaction, inDoubt).stream())
                                .distinct())
                .filter(publisher::isOutput)
                .toList();
        Map<Work, String> stale = new HashMap<>();
        steps.forEach(
                (claimed, step) -> step.followUps().forEach(next -> stale.merge(next, claimed.trace(), Traces::later)));
        changed.forEach(state -> pipeline.affectedBy(state.topic(), state.key())
                .forEach(next -> stale.merge(next, traces.apply(state), Traces::later)));
        if (!queue.markWhileHolding(
                transaction,
                stale,
                steps.keySet().stream().map(WorkQueue.Claimed::work).toList(),
                claim)) {
            throw new IllegalStateException("the claim ran out, so these results may be out of date");
        }
        if (unsent.isEmpty()) {
            queue.clear(transaction, steps.keySet(), claim);
        }
        return unsent;
    }

    private static List<String> owners(Collection<WorkQueue.Claimed> batch, Predicate<WorkQueue.Claimed> which) {
        return batch.stream()
                .filter(which)
                .map(claimed -> claimed.work().owner())
                .toList();
    }

    private void fail(Job job, List<Work> work, String claim, Throwable cause) {
        LOG.warnf(
                cause,
                "Work of kind %s failed and will be tried again, starting with %s",
                job.kind(),
                work.get(0).key());
        metrics.counter("suriya.work.failed", "kind", job.kind()).increment(work.size());
        Retry.untilDone("Noting failed work", () -> queue.fail(work, claim, cause.toString()));
    }
}
