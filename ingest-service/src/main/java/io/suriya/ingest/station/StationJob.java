package io.suriya.ingest.station;

import io.suriya.events.Station;
import io.suriya.events.Topic;
import io.suriya.feeds.series.StationFacts;
import io.suriya.ingest.archive.Archive;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Step;
import java.util.Optional;

/** Publishes a station, or shows it as waiting. */
public final class StationJob implements Job {
    public static final String KIND = "station";

    private final Archive archive;

    public StationJob(Archive archive) {
        this.archive = archive;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String name, Step step) {
        Optional<Station> station = archive.facts(name).toStation();
        if (station.isPresent()) {
            step.emit(Topic.STATIONS, station.get());
        } else if (archive.hasReadings(name)) {
            step.emit(Waiting.TOPIC, new Waiting(name, StationFacts.waitingNotice(name)));
        }
    }
}
