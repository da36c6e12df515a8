package io.suriya.model.satellite;

import io.suriya.events.Keys;
import io.suriya.events.State;
import io.suriya.events.Topic;
import io.suriya.service.delivery.Span;
import io.suriya.service.delivery.Step;
import io.suriya.solar.Period;
import io.suriya.solar.model.Offer;
import java.util.List;
import java.util.Map;

/** What the satellite models offer a station in one month, by period. */
public record Offers(String span, Map<String, Entry> periods) implements State {
    public static final String NAME = "offers";
    static final Topic<Offers> TOPIC = new Topic<>(NAME, Offers.class);
    private static final Entry NONE = new Entry(List.of(), Map.of());

    /** The inputs go into the estimate, by field name. */
    public record Entry(List<Offer> offers, Map<String, Double> inputs) {}

    /** Empty for a station with no imagery. */
    public static Offers of(Span span, Step step) {
        // Most stations have none, and one look serves all their months.
        return step.holdsAny(TOPIC, "") && step.holdsAny(TOPIC, Keys.under(span.station()))
                ? step.store().find(TOPIC, span.key()).orElse(none())
                : none();
    }

    public static Offers none() {
        return new Offers("", Map.of());
    }

    public Entry at(Period period) {
        return periods.getOrDefault(period.toString(), NONE);
    }

    @Override
    public String key() {
        return span;
    }
}
