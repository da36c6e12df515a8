package io.suriya.validation.scoring;

import io.suriya.events.Names;
import io.suriya.events.Topic;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Step;

/** Scores all stations' pairs as one set. */
public final class PooledScoreJob implements Job {
    public static final String KIND = "pool";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String key, Step step) {
        Tallies.merge(key, step.store().all(Tallies.STATIONS))
                .scores(Names.ALL_STATIONS)
                .forEach(score -> step.emit(Topic.VALIDATION, score));
    }
}
