package io.suriya.model.calibration;

import io.suriya.events.Keys;
import io.suriya.events.State;
import io.suriya.events.Topic;
import io.suriya.service.delivery.Span;
import io.suriya.solar.Period;
import io.suriya.solar.Resolution;
import io.suriya.solar.calibration.Plan;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A plan of one station: its own, or, if it has no fit of its own at that resolution, its region's. */
public record StationPlan(String station, boolean regional, Plan plan) implements State {
    public static final String NAME = "plans";
    public static final Topic<StationPlan> TOPIC = new Topic<>(NAME, StationPlan.class);

    /** What the keys of the plans begin with. Only those of the span's own year, so that a new day costs no more after thirty years than after one. */
    public static String[] mayServe(Span span) {
        YearMonth month = span.month();
        return month == null
                ? new String[] {span.under(Resolution.NORMAL)}
                : Stream.of(Resolution.DAY, Resolution.MONTH)
                        .flatMap(resolution -> Stream.of(month.getYear(), "all", "regional")
                                .map(last -> span.under(resolution) + last))
                        .toArray(String[]::new);
    }

    /** The plan that never saw the period. */
    public static Optional<Plan> serving(Period period, List<StationPlan> plans) {
        Function<Boolean, Optional<Plan>> among = regional -> Plan.serving(
                period,
                plans.stream()
                        .filter(plan -> plan.regional == regional)
                        .map(StationPlan::plan)
                        .toList());
        return among.apply(true).or(() -> among.apply(false));
    }

    @Override
    public String key() {
        return Keys.join(
                station, plan.resolution().id(), regional ? "regional" : Objects.toString(plan.without(), "all"));
    }
}
