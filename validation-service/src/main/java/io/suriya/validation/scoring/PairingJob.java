package io.suriya.validation.scoring;

import io.suriya.events.Estimate;
import io.suriya.events.Observation;
import io.suriya.events.Topic;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Span;
import io.suriya.service.delivery.Step;
import io.suriya.solar.Period;
import io.suriya.validation.forecast.Measured;
import io.suriya.validation.health.Trace;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Pairs the estimates of one {@link Span} with its measurements, whichever came first. */
public final class PairingJob implements Job {
    public static final String KIND = "pair";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String key, Step step) {
        List<Observation> observations = step.span().withIrradiation();
        if (observations.isEmpty()) {
            return;
        }
        // Read for this span alone, since most of a batch have no measurement.
        Map<Period, Estimate> estimates =
                step.store().startingWith(Topic.ESTIMATES, Span.parse(key).prefixes()).stream()
                        .collect(Collectors.toMap(Estimate::period, estimate -> estimate));
        List<Tally> tallies = Tally.merge(observations.stream()
                .flatMap(observation -> Pair.tallies(Pair.of(observation, estimates.get(observation.period())))));
        if (!tallies.isEmpty()) {
            step.emit(Tallies.SPANS, new Tallies(key, tallies, List.of()));
        }
        Measured.of(key, observations).ifPresent(measured -> step.emit(Measured.TOPIC, measured));
        Trace.of(key, observations, estimates).ifPresent(trace -> step.emit(Trace.TOPIC, trace));
    }
}
