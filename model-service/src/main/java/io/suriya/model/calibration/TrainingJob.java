package io.suriya.model.calibration;

import io.suriya.events.Keys;
import io.suriya.events.Observation;
import io.suriya.events.Topic;
import io.suriya.model.satellite.Offers;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Span;
import io.suriya.service.delivery.Step;
import io.suriya.service.delivery.Work;
import io.suriya.service.store.StateStore;
import io.suriya.solar.Period;
import io.suriya.solar.Resolution;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hands a month's measurements to the fits once the month is closed: it has its last day, it was supplied as a month, or
 * the station has a later month. A new day in the open month therefore reissues nothing but itself and its month.
 */
public final class TrainingJob implements Job {
    public static final String KIND = "train";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String key, Step step) {
        Span span = Span.parse(key);
        List<Observation> observations = step.span().withIrradiation();
        Offers offers = Offers.of(span, step);
        List<Training.Sample> samples = observations.stream()
                .flatMap(observation -> Training.Sample.of(observation, offers).stream())
                .toList();
        YearMonth month = span.month();
        if (!samples.isEmpty()
                && (month == null
                        || observations.stream().map(Observation::period).anyMatch(TrainingJob::endsItsMonth)
                        || isClosed(span, month, step.store()))) {
            step.emit(Training.TOPIC, new Training(key, samples));
        }
        // This month's arrival may close the last one that has days, and its withdrawal may open that one again.
        if (month != null
                && step.span()
                        .shared("eve", Topic.OBSERVATIONS, TrainingJob::eveOf)
                        .isEmpty()) {
            String days = span.under(Resolution.DAY);
            step.store()
                    .lastKeyBefore(Topic.OBSERVATIONS, days, days + month)
                    .filter(earlier -> !endsItsMonth(Keys.period(earlier)))
                    .map(Span::containing)
                    .filter(earlier -> observations.isEmpty()
                            || step.store().keys(Training.TOPIC, earlier.key()).isEmpty())
                    .ifPresent(earlier -> step.then(new Work(KIND, earlier.key())));
        }
    }

    /** The key of the day before the month. If that is there, the month before is closed whatever becomes of this one. */
    private static String[] eveOf(Span span) {
        return Stream.ofNullable(span.month())
                .map(month ->
                        Keys.of(span.station(), new Period.Day(month.atDay(1).minusDays(1))))
                .toArray(String[]::new);
    }

    private static boolean isClosed(Span span, YearMonth month, StateStore store) {
        return store.lastKey(Topic.OBSERVATIONS, span.under(Resolution.DAY) + month)
                        .map(last -> endsItsMonth(Keys.period(last)))
                        .orElse(true)
                || Stream.of(span.under(Resolution.DAY), span.under(Resolution.MONTH))
                        .flatMap(prefix -> store.lastKey(Topic.OBSERVATIONS, prefix).stream())
                        .anyMatch(last -> Span.containing(last).key().compareTo(span.key()) > 0);
    }

    private static boolean endsItsMonth(Period period) {
        return period instanceof Period.Day day
                && day.date().getDayOfMonth() == day.date().lengthOfMonth();
    }
}
