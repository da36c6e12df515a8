package io.suriya.validation.health;

import io.suriya.events.Station;
import io.suriya.events.Topic;
import io.suriya.service.delivery.Step;
import io.suriya.solar.health.SensorHealth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Which pyranometers are compared with which. */
public final class Neighbours {
    private Neighbours() {}

    /** The nearest others within reach. */
    static Stream<Station> of(Station station, Step step) {
        return within(station, pyranometers(step)).stream()
                .sorted(Comparator.comparingDouble(other -> other.position().kilometresTo(station.position())))
                .limit(SensorHealth.MOST_NEIGHBOURS);
    }

    /** The stations that have this one among their nearest, or would if it still had a pyranometer. */
    public static Stream<String> watching(String name, Step step) {
        List<Station> all = pyranometers(step);
        return step.station(name).stream()
                .flatMap(station -> within(station, all).stream()
                        .filter(other -> {
                            double apart = station.position().kilometresTo(other.position());
                            // One more than it keeps, since it is itself among the nearer.
                            return all.stream()
                                    .filter(third -> third.position().kilometresTo(other.position()) < apart)
                                    .skip(SensorHealth.MOST_NEIGHBOURS)
                                    .findAny()
                                    .isEmpty();
                        })
                        .map(Station::station));
    }

    private static List<Station> within(Station station, List<Station> all) {
        return all.stream()
                .filter(other -> !other.station().equals(station.station())
                        && other.position().kilometresTo(station.position()) <= SensorHealth.NEIGHBOUR_KM)
                .toList();
    }

    private static List<Station> pyranometers(Step step) {
        return step.shared(
                "pyranometers",
                () -> step.store().findAll(Topic.STATIONS, step.store().keys(Profile.TOPIC, "")).stream()
                        .sorted(Comparator.comparing(Station::key))
                        .toList());
    }
}
