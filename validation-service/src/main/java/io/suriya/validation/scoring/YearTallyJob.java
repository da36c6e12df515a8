package io.suriya.validation.scoring;

import io.suriya.events.Keys;
import io.suriya.service.delivery.Job;
import io.suriya.service.delivery.Span;
import io.suriya.service.delivery.Step;
import io.suriya.service.delivery.Work;
import java.time.YearMonth;
import java.util.List;

/** Adds up the spans of one station's year. Its key is what their keys start with. */
public final class YearTallyJob implements Job {
    private static final String KIND = "tally-year";

    public static Work of(Span span) {
        YearMonth month = span.month();
        return new Work(
                KIND, month == null ? span.key() : Keys.join(span.station(), Integer.toString(month.getYear())));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String key, Step step) {
        List<Tallies> spans = step.store().startingWith(Tallies.SPANS, key);
        if (!spans.isEmpty()) {
            step.emit(Tallies.YEARS, Tallies.merge(key, spans));
        }
    }
}
