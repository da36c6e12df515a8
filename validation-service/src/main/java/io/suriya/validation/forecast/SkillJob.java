package io.suriya.validation.forecast;

import io.suriya.events.Forecast;
import io.suriya.events.Keys;
import io.suriya.events.Names;
import io.suriya.events.State;
import io.suriya.events.Station;
import io.suriya.events.Topic;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Step;
import io.suriya.service.store.StateStore;
import io.suriya.solar.Resolution;
import io.suriya.solar.forecast.ReferenceForecasts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Scores the forecasts of one station by lead, or pools those of all. */
public final class SkillJob implements Job {
    public static final String KIND = "skill";

    private static final Topic<StationSums> TOPIC = new Topic<>(KIND, StationSums.class);

    public record StationSums(String station, List<LeadSums.Row> rows) implements State {
        @Override
        public String key() {
            return Keys.join(station);
        }
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public int batchSize() {
        return 20;
    }

    @Override
    public void run(String name, Step step) {
        Map<LeadSums.Lead, LeadSums> leads = new HashMap<>();
        Function<LeadSums.Lead, LeadSums> sums = lead -> leads.computeIfAbsent(lead, absent -> new LeadSums());
        if (name.equals(Names.ALL_STATIONS)) {
            step.store()
                    .all(TOPIC)
                    .forEach(station ->
                            station.rows.forEach(row -> sums.apply(row.lead()).add(row)));
        } else {
            step.station(name).ifPresent(station -> verify(station, step.store(), sums));
            if (!leads.isEmpty()) {
                step.emit(
                        TOPIC,
                        new StationSums(
                                name,
                                leads.entrySet().stream()
                                        .sorted(Map.Entry.comparingByKey(LeadSums.Lead.ORDER))
                                        .map(lead -> lead.getValue().row(lead.getKey()))
                                        .toList()));
            }
        }
        leads.forEach((lead, total) -> step.emit(Topic.FORECAST_SCORES, total.score(name, lead)));
    }

    private static void verify(Station station, StateStore store, Function<LeadSums.Lead, LeadSums> sums) {
        StationRecord record = new StationRecord(station, store);
        List<Forecast> imported = store.startingWith(Topic.FORECASTS, Keys.under(station.station()));
        Map<LocalDate, double[]> blends = new HashMap<>();
        imported.forEach(forecast -> blends.computeIfAbsent(
                Forecast.dayOf(forecast.issued()),
                day -> DoubleStream.generate(() -> Double.NaN)
                        .limit(ReferenceForecasts.LONGEST_LEAD)
                        .toArray()));
        LeadSums[][] references =
                new LeadSums[ReferenceForecasts.LONGEST_LEAD][ReferenceForecasts.Kind.values().length];
        List<ReferenceForecasts.Issue> sameLead = new ArrayList<>();
        // The blend is the last of the three.
        record.references(issue -> {
            sameLead.add(issue);
            if (issue.kind() == ReferenceForecasts.Kind.BLEND) {
                Double measured = record.measuredOn(issue.target());
                double[] blend = blends.get(issue.issued());
                if (blend != null) {
                    blend[issue.lead() - 1] = issue.ghi();
                }
                LeadSums[] ofLead = references[issue.lead() - 1];
                for (int kind = 0; measured != null && kind < ofLead.length; kind++) {
                    ReferenceForecasts.Issue each = sameLead.get(kind);
                    if (ofLead[kind] == null) {
                        ofLead[kind] = sums.apply(
                                new LeadSums.Lead(Resolution.DAY, each.kind().id(), each.lead()));
                    }
                    ofLead[kind].add(each.ghi(), each.low(), each.high(), issue.ghi(), measured);
                }
                sameLead.clear();
            }
        });
        for (Forecast forecast : imported) {
            Double measured = record.measured(forecast.period());
            int lead = forecast.leadDays();
            double[] blend = blends.get(Forecast.dayOf(forecast.issued()));
            if (measured != null) {
                sums.apply(new LeadSums.Lead(forecast.period().resolution(), StationRecord.scoredAs(forecast), lead))
                        .add(
                                forecast.ghiMjM2Day(),
                                Objects.requireNonNullElse(forecast.lowMjM2Day(), Double.NaN),
                                Objects.requireNonNullElse(forecast.highMjM2Day(), Double.NaN),
                                blend != null && forecast.period().days() == 1 && lead >= 1 && lead <= blend.length
                                        ? blend[lead - 1]
                                        : Double.NaN,
                                measured);
            }
        }
    }
}
