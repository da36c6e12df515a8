package io.suriya.model.forecast;

import io.suriya.events.Keys;
import io.suriya.events.Topic;
import io.suriya.model.calibration.Training;
import io.suriya.service.delivery.FanOut;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Span;
import io.suriya.service.delivery.Step;
import io.suriya.service.delivery.Work;
import io.suriya.solar.model.Catalogue;
import java.util.List;
import java.util.stream.Stream;

/** The forecasts' jobs, and what makes each stale. */
public final class ForecastWork {
    private static final String LATER_ISSUES = "later-issues";
    private static final String EVERY_OUTLOOK = "every-outlook";
    private static final String AFTER_PLANS = "after-plans";

    private ForecastWork() {}

    public static List<Job> jobs(Catalogue catalogue) {
        return List.of(
                new FanOut(
                        LATER_ISSUES,
                        (span, step) -> needs(Keys.subject(span), step)
                                .filter(need -> need.issueSpan().compareTo(span) > 0)
                                .map(need -> new Work(EarlierPlanJob.KIND, need.issueSpan()))),
                new FanOut(
                        EVERY_OUTLOOK,
                        (station, step) -> Stream.concat(
                                needs(station, step).map(need -> new Work(EarlierPlanJob.KIND, need.issueSpan())),
                                step.store().keys(Topic.OUTLOOKS, Keys.under(station)).stream()
                                        .map(key -> new Work(
                                                ForecastJob.KIND,
                                                Span.containing(key).key())))),
                new EarlierPlanJob(catalogue),
                new FanOut(
                        AFTER_PLANS,
                        (span, step) -> step.store().startingWith(ForecastJob.NEEDS, span + "/").stream()
                                .map(ForecastWork::forecastsOf)),
                new ForecastJob(catalogue));
    }

    /** After the station or the catalogue has changed. */
    public static Work everything(String station) {
        return new Work(EVERY_OUTLOOK, station);
    }

    public static List<Work> affectedBy(String topic, String key) {
        return switch (topic) {
            case "outlooks" ->
                List.of(new Work(ForecastJob.KIND, Span.containing(key).key()));
            case "observations" ->
                List.of(new Work(LATER_ISSUES, Span.containing(key).key()));
            case Training.NAME -> List.of(new Work(LATER_ISSUES, key));
            case "plans-needed" -> List.of(new Work(EarlierPlanJob.KIND, key.substring(0, key.lastIndexOf('/'))));
            case EarlierPlanJob.KIND -> List.of(new Work(AFTER_PLANS, key));
            default -> List.of();
        };
    }

    private static Stream<ForecastJob.Need> needs(String station, Step step) {
        return step.holdsAny(ForecastJob.NEEDS, "")
                ? step.shared(ForecastJob.NEEDS, Keys.under(station)).stream()
                : Stream.empty();
    }

    private static Work forecastsOf(ForecastJob.Need need) {
        return new Work(ForecastJob.KIND, Keys.join(Keys.subject(need.issueSpan()), need.month()));
    }
}
