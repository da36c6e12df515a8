package io.suriya.validation;

import io.suriya.events.Keys;
import io.suriya.events.Names;
import io.suriya.events.Topic;
import io.suriya.service.delivery.FanOut;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Pipeline;
import io.suriya.service.delivery.Span;
import io.suriya.service.delivery.Work;
import io.suriya.validation.forecast.Measured;
import io.suriya.validation.forecast.SkillJob;
import io.suriya.validation.health.HealthJob;
import io.suriya.validation.health.Neighbours;
import io.suriya.validation.health.Profile;
import io.suriya.validation.health.Trace;
import io.suriya.validation.scoring.PairingJob;
import io.suriya.validation.scoring.PooledScoreJob;
import io.suriya.validation.scoring.StationScoreJob;
import io.suriya.validation.scoring.Tallies;
import io.suriya.validation.scoring.YearTallyJob;
import jakarta.inject.Singleton;
import java.util.List;

/** Estimates and observations → each month's sums and traces → findings → each station's scores → the pooled scores. */
@Singleton
class ValidationPipeline implements Pipeline {
    private static final String NEIGHBOURS = "neighbours";
    private static final String EVERY_SENSOR = "every-sensor";

    @Override
    public List<Topic<?>> inputs() {
        return List.of(Topic.STATIONS, Topic.OBSERVATIONS, Topic.ESTIMATES, Topic.FORECASTS);
    }

    @Override
    public List<Topic<?>> outputs() {
        return List.of(Topic.VALIDATION, Topic.FINDINGS, Topic.FORECAST_SCORES);
    }

    @Override
    public List<Job> jobs() {
        return List.of(
                new PairingJob(),
                new YearTallyJob(),
                new FanOut(
                        EVERY_SENSOR,
                        (key, step) -> step.store().keys(Profile.TOPIC, "").stream()
                                .map(profile -> new Work(HealthJob.KIND, Keys.subject(profile)))),
                new FanOut(
                        NEIGHBOURS,
                        (station, step) ->
                                Neighbours.watching(station, step).map(other -> new Work(HealthJob.KIND, other))),
                new HealthJob(),
                new StationScoreJob(),
                new PooledScoreJob(),
                new SkillJob());
    }

    @Override
    public List<Work> affectedBy(String topic, String key) {
        return switch (topic) {
            case "observations", "estimates" ->
                List.of(new Work(PairingJob.KIND, Span.containing(key).key()));
            // A station that has moved has left old neighbours as well as found new ones.
            case "stations" ->
                List.of(
                        new Work(HealthJob.KIND, Keys.subject(key)),
                        new Work(EVERY_SENSOR, "all"),
                        new Work(SkillJob.KIND, Keys.subject(key)));
            case Measured.NAME, "forecasts" -> List.of(new Work(SkillJob.KIND, Keys.subject(key)));
            case SkillJob.KIND -> List.of(new Work(SkillJob.KIND, Names.ALL_STATIONS));
            case Trace.NAME -> List.of(new Work(HealthJob.KIND, Keys.subject(key)));
            case Profile.NAME -> List.of(new Work(NEIGHBOURS, Keys.subject(key)));
            case Tallies.OF_SPANS -> List.of(YearTallyJob.of(Span.parse(key)));
            case Tallies.OF_YEARS, "findings" -> List.of(new Work(StationScoreJob.KIND, Keys.subject(key)));
            case Tallies.OF_STATIONS -> List.of(new Work(PooledScoreJob.KIND, Names.ALL_STATIONS));
            default -> List.of();
        };
    }
}
