package io.suriya.map.grid;

import io.suriya.events.Digest;
import io.suriya.events.Keys;
import io.suriya.events.Precision;
import io.suriya.events.RegionalMap;
import io.suriya.events.State;
import io.suriya.events.Topic;
import io.suriya.map.Cache;
import io.suriya.map.background.Mosaic;
import io.suriya.map.point.Points;
import io.suriya.map.point.SuspectJob;
import io.suriya.map.region.Region;
import io.suriya.service.delivery.Step;
import io.suriya.service.store.StateStore;
import io.suriya.solar.Period;
import io.suriya.solar.SolarGeometry;
import io.suriya.solar.calibration.Choice;
import io.suriya.solar.spatial.Interpolation;
import io.suriya.solar.spatial.Sample;
import io.suriya.solar.spatial.Variogram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Decides how a map is drawn, and announces it. It is the clearness index that is interpolated, which is free of latitude and season. */
final class Cartographer {
    // How far the clearness index usually strays from a region's mean.
    private static final double DAILY_DEVIATION = 0.12;
    private static final double MONTHLY_DEVIATION = 0.05;

    /** Days are many, so their statistics come from about this many cells. */
    private static final int CELLS_OF_A_DAY = 200;

    /** Its multiples spread evenly, and fall in step with no grid's width. */
    private static final double GOLDEN = 0.6180339887;

    private static final Cache<Places> PLACES =
            new Cache<>(400_000, places -> places.positions().size());

    private final Region region;
    private final Period period;

    Cartographer(Region region, Period period) {
        this.region = region;
        this.period = period;
    }

    /** Emits the map, if there is one. It is worked out anew only if its inputs are not those of the one before. */
    void draw(
            List<MapPlan.Mark> marks,
            Mosaic mosaic,
            Map<String, MapPlan> plans,
            Map<String, RegionalMap> announced,
            Step step) {
        String digest = digestOf(marks, mosaic);
        MapPlan before = plans.get(Keys.of(region.id(), period));
        RegionalMap known = announced.get(Keys.of(region.id(), period));
        MapPlan plan = before != null && before.digest().equals(digest) ? before : plan(digest, marks, mosaic);
        (known != null && known.digest().equals(digest) ? Optional.of(known) : announce(plan, mosaic))
                .ifPresent(map -> {
                    step.emit(MapPlan.TOPIC, plan);
                    step.emit(Topic.MAPS, map);
                });
    }

    private String digestOf(List<MapPlan.Mark> marks, Mosaic mosaic) {
        // The numbers go in as bits, which is cheaper than printing them.
        StringBuilder inputs = new StringBuilder(region.layout()).append(period).append(mosaic.digest());
        for (MapPlan.Mark mark : marks) {
            inputs.append('\n').append(mark.station()).append(mark.measured()).append(mark.suspect());
            for (double number : new double[] {
                mark.position().latitude(), mark.position().longitude(), mark.ghiMjM2Day(), mark.deviation()
            }) {
                inputs.append(' ').append(Long.toHexString(Double.doubleToLongBits(number)));
            }
        }
        return Digest.brief(inputs.toString());
    }

    MapPlan plan(String digest, List<MapPlan.Mark> marks, Mosaic mosaic) {
        double usual = period.days() == 1 ? DAILY_DEVIATION : MONTHLY_DEVIATION;
        List<Sample> samples = new ArrayList<>();
        List<Sample> departures = new ArrayList<>();
        DoubleSummaryStatistics satelliteDeviations = new DoubleSummaryStatistics();
        for (MapPlan.Mark mark : marks) {
            double top = extraterrestrialAt(mark);
            if (!mark.suspect() && top > 0) {
                // Twilight at the edge of the polar night can exceed the geometric total.
                double k = Math.max(0, Math.min(1, mark.ghiMjM2Day() / top));
                samples.add(new Sample(
                        mark.position(),
                        Precision.ratio(k),
                        Precision.ratio(Math.pow(mark.deviation() / top / usual, 2))));
                Mosaic.Value behind = mosaic.at(mark.position());
                if (behind != null && mark.measured()) {
                    departures.add(new Sample(mark.position(), Precision.ratio(k - behind.ghi() / top)));
                    satelliteDeviations.accept(Math.max(0.01, behind.deviation() / top));
                }
            }
        }
        return new MapPlan(
                region.id(),
                period,
                digest,
                marks,
                !mosaic.isEmpty(),
                samples.isEmpty() ? null : Interpolation.choose(samples, usual, false),
                departures.isEmpty() ? null : Interpolation.choose(departures, satelliteDeviations.getAverage(), true));
    }

    private Optional<RegionalMap> announce(MapPlan plan, Mosaic mosaic) {
        if (plan.plain() == null && !plan.satellite()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics values = Arrays.stream(
                        MapField.valuesOf(plan).at(placesFor(plan), mosaic).values())
                .filter(Double::isFinite)
                .summaryStatistics();
        Interpolation method = plan.satellite() ? plan.correction() : plan.plain();
        List<MapPlan.Mark> used =
                plan.marks().stream().filter(mark -> !mark.suspect()).toList();
        int measured = (int) used.stream().filter(MapPlan.Mark::measured).count();
        double meanClearness = plan.plain() == null
                ? Double.NaN
                : plan.plain().samples().stream()
                        .mapToDouble(Sample::value)
                        .average()
                        .orElseThrow();
        DoubleFunction<OptionalDouble> percent = error -> DoubleStream.of(100 * error / meanClearness)
                .filter(Double::isFinite)
                .findAny();
        return values.getCount() == 0
                ? Optional.empty()
                : Optional.of(new RegionalMap(
                        region.id(),
                        period,
                        method == null
                                ? "satellite"
                                : (plan.satellite() ? "satellite+" : "")
                                        + (method.kriged() ? "kriging" : "inverse-distance"),
                        measured,
                        used.size() - measured,
                        Precision.value(values.getMin()),
                        Precision.value(values.getAverage()),
                        Precision.value(values.getMax()),
                        "/map/v1/maps/" + region.id() + "/ghi-" + period + ".tif",
                        plan.digest(),
                        method == null ? null : Precision.value(percent.apply(method.error())),
                        method == null ? null : Precision.value(percent.apply(method.inverseDistanceError())),
                        method == null || !method.kriged() ? null : rounded(method.variogram()),
                        method == null || method.reason().isEmpty() ? null : method.reason(),
                        plan.marks().stream()
                                .filter(MapPlan.Mark::suspect)
                                .map(MapPlan.Mark::station)
                                .toList()));
    }

    private Places placesFor(MapPlan plan) {
        int[] cells = region.cells();
        int count = period.days() == 1 && !plan.satellite() ? Math.min(CELLS_OF_A_DAY, cells.length) : cells.length;
        return PLACES.get(
                region.layout() + count,
                () -> new Places(IntStream.range(0, count)
                        .map(i -> cells[count == cells.length ? i : (int) (i * GOLDEN % 1 * cells.length)])
                        .sorted()
                        .mapToObj(region.frame()::centre)
                        .toList()));
    }

    private double extraterrestrialAt(MapPlan.Mark mark) {
        return SolarGeometry.over(mark.position().latitude(), period).extraterrestrial();
    }

    private static Variogram rounded(Variogram variogram) {
        return new Variogram(
                Choice.rounded(variogram.nugget()),
                Math.max(1e-7, Choice.rounded(variogram.partialSill())),
                variogram.rangeKm());
    }

    /** Draws every region's maps of some periods of one resolution, all of which begin with the text of {@code whole}. */
    static void drawAll(Period whole, List<Period> periods, List<Points> stations, Step step) {
        StateStore store = step.store();
        Set<String> suspects = store.keys(SuspectJob.TOPIC, Keys.under(whole.toString())).stream()
                .map(key -> Keys.split(key).get(1))
                .collect(Collectors.toSet());
        for (Region region : step.shared(Region.TOPIC, "")) {
            Set<String> members = Set.copyOf(region.stations());
            Map<Period, List<MapPlan.Mark>> marks = new HashMap<>();
            stations.stream()
                    .filter(own -> members.contains(own.station()))
                    .forEach(own -> own.points()
                            .forEach(point -> marks.computeIfAbsent(point.period(), absent -> new ArrayList<>())
                                    .add(new MapPlan.Mark(
                                            own.station(),
                                            own.position(),
                                            point.ghiMjM2Day(),
                                            point.measured(),
                                            point.deviation(),
                                            suspects.contains(own.station())))));
            if (marks.isEmpty() && region.tiles().isEmpty()) {
                continue;
            }
            List<String> keys =
                    periods.stream().map(period -> Keys.of(region.id(), period)).toList();
            Map<String, MapPlan> plans =
                    store.findAll(MapPlan.TOPIC, keys).stream().collect(Collectors.toMap(State::key, plan -> plan));
            Map<String, RegionalMap> announced = plans.isEmpty()
                    ? Map.of()
                    : store.findAll(Topic.MAPS, keys).stream().collect(Collectors.toMap(State::key, map -> map));
            for (Period period : periods) {
                new Cartographer(region, period)
                        .draw(
                                marks.getOrDefault(period, List.of()),
                                Mosaic.read(store, region, period),
                                plans,
                                announced,
                                step);
            }
        }
    }
}
