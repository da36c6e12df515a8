package io.suriya.ingest.observation;

import io.suriya.events.Keys;
import io.suriya.events.Topic;
import io.suriya.feeds.rollup.RollUp;
import io.suriya.feeds.rollup.Sourced;
import io.suriya.feeds.series.StationFacts;
import io.suriya.ingest.archive.Archive;
import io.suriya.ingest.imagery.TileArchive;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Span;
import io.suriya.service.delivery.Step;
import io.suriya.solar.Resolution;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Works out the observations of one {@link Span}. */
public final class RollUpJob implements Job {
    public static final String KIND = "roll-up";

    private final Archive archive;
    private final TileArchive tiles;

    public RollUpJob(Archive archive, TileArchive tiles) {
        this.tiles = tiles;
        this.archive = archive;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public void run(String key, Step step) {
        Span span = Span.parse(key);
        step.span().station().ifPresent(station -> {
            RollUp rollUp = new RollUp(StationFacts.of(station));
            YearMonth month = span.month();
            List<Sourced> chunks = new ArrayList<>(step.span()
                    .together("chunks", spans -> archive.chunksAround(spans))
                    .apply(span));
            if (!step.shared("no tiles", tiles::isEmpty)) {
                chunks.addAll(tiles.seriesAt(station, month));
            }
            RollUp.Result result = month == null
                    ? rollUp.longTerm(
                            step.store().startingWith(Topic.OBSERVATIONS, span.under(Resolution.MONTH)), chunks)
                    : rollUp.month(month, chunks);
            result.outlooks().forEach(outlook -> step.emit(Topic.OUTLOOKS, outlook));
            result.imagery().forEach(day -> step.emit(Topic.SATELLITE, day));
            result.observations().forEach(observation -> step.emit(Topic.OBSERVATIONS, observation));
            if (!result.conflicts().isEmpty()) {
                step.emit(
                        Conflicts.TOPIC,
                        new Conflicts(span.station(), Keys.split(key).get(1), result.conflicts()));
            }
        });
    }
}
