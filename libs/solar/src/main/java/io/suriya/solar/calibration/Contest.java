package io.suriya.solar.calibration;

import static java.util.Objects.requireNonNull;

import io.suriya.solar.Period;
import io.suriya.solar.Resolution;
import io.suriya.solar.fit.Fit;
import io.suriya.solar.model.Catalogue;
import io.suriya.solar.model.Offer;
import io.suriya.solar.model.PublishedModel;
import io.suriya.solar.model.Quantity;
import io.suriya.solar.model.Range;
import io.suriya.solar.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits every recipe without one fold, and ranks the fits and the published sets by their errors on the other folds, each
 * predicted by a fit that did not see it either. Nothing of the fold that is left out touches the result.
 */
final class Contest {
    private static final int FEWEST_DAYS = 28;
    private static final int FEWEST_MONTHS = 8;
    private static final int ROWS_FOR_A_TERM = 3;
    private static final int MONTHS_FOR_SEASONS = 10;
    private static final int YEARS_FOR_A_TREND = 8;

    /** A fit is trusted this share of its range beyond each end of it. */
    private static final double RANGE_MARGIN = 0.15;

    /** To move up, a model must win by more than chance: among dozens, some are merely lucky. */
    private static final double STANDARD_ERRORS_TO_WIN = 2;

    private final Dataset data;
    private final Resolution resolution;
    private final Quantity quantity;
    private final Catalogue catalogue;
    private final Map<String, Design> designs = new HashMap<>();
    private final Map<String, double[]> published = new HashMap<>();

    /**
     * One model's showing.
     *
     * @param rmsdPercent out of sample; NaN with too little evidence
     */
    record Entry(Choice choice, @Nullable Fit fit, List<Period> spells, double rmsdPercent) {}

    /** The entries, best first, and each row's share by the best model that could serve it. */
    static final class Result {
        final List<Entry> entries = new ArrayList<>();
        double[] best = {};
        DoubleSummaryStatistics decades = new DoubleSummaryStatistics();
    }

    Contest(Dataset data, Resolution resolution, Quantity quantity, Catalogue catalogue) {
        this.data = data;
        this.resolution = resolution;
        this.quantity = quantity;
        this.catalogue = catalogue;
    }

    Dataset data() {
        return data;
    }

    /**
     * Runs it.
     *
     * @param fromDays for months, each row's share as the mean of its days
     */
    Result run(@Nullable Period without, double[] fromDays) {
        int leftOut = without == null ? Dataset.NO_FOLD : data.folds.indexOf(without);
        Map<String, RobustFit> fits = new HashMap<>();
        Map<String, double[]> shares = new HashMap<>(Map.of(Choice.FROM_DAYS, fromDays));
        List<Choice> fitted = new ArrayList<>();
        boolean[] judged = new boolean[data.months.size()];
        boolean[] faulty = new boolean[data.months.size()];
        for (Recipe recipe : Recipes.own(resolution)) {
            fit(recipe, leftOut).ifPresent(robust -> {
                double[] outOfSample = robust.outOfSample();
                if (Arrays.stream(outOfSample)
                                .filter(Double::isFinite)
                                .limit(fewest())
                                .count()
                        == fewest()) {
                    fits.put(recipe.name(), robust);
                    shares.put(recipe.name(), outOfSample);
                    fitted.add(Choice.fitted(recipe.name(), robust.fit(), range(recipe, outOfSample)));
                    // The richest steady model that covers a month decides whether its sensor is to be believed.
                    for (int month = 0; month < judged.length && !recipe.hasTrend(); month++) {
                        if (!judged[month] && Double.isFinite(outOfSample[data.monthStart[month]])) {
                            judged[month] = true;
                            faulty[month] = robust.spells().get(month);
                        }
                    }
                }
            });
        }
        int[] months = IntStream.range(0, faulty.length)
                .filter(month -> data.foldOfMonth[month] != leftOut && !faulty[month])
                .toArray();
        int[] evidence = Arrays.stream(months)
                .flatMap(month -> IntStream.range(data.monthStart[month], data.monthStart[month + 1]))
                .toArray();
        List<Choice> order = Plan.defaults(resolution, quantity, catalogue, fitted);
        order.forEach(choice -> shares.computeIfAbsent(choice.model(), this::publishedShares));
        Function<Choice, double[]> sharesOf = choice -> requireNonNull(shares.get(choice.model()));
        Result result = new Result();
        result.best = new double[data.size()];
        Arrays.fill(result.best, Double.NaN);
        for (Choice choice : rank(order, sharesOf, months)) {
            double[] own = sharesOf.apply(choice);
            result.entries.add(entry(choice, fits.get(choice.model()), own, own.length == 0 ? new int[0] : evidence));
            for (int i = 0; i < own.length; i++) {
                result.best[i] = isShare(result.best[i]) ? result.best[i] : own[i];
            }
        }
        result.decades = Arrays.stream(evidence)
                .mapToDouble(i -> data.conditions.get(i).decades())
                .summaryStatistics();
        return result;
    }

    /** Nothing if the record is too short for the recipe. */
    Optional<RobustFit> fit(Recipe recipe, int leftOut) {
        if (recipe.gives() != quantity) {
            return Optional.empty();
        }
        Design design = designs.computeIfAbsent(recipe.name(), name -> Design.of(recipe, data, Dataset.NO_FOLD));
        int[] months = IntStream.range(0, data.months.size())
                .filter(month -> data.foldOfMonth[month] != leftOut && design.byMonth[month].count() > 0)
                .toArray();

        boolean enough = Arrays.stream(months)
                                .map(month -> design.byMonth[month].count())
                                .sum()
                        >= Math.max(
                                fewest(),
                                ROWS_FOR_A_TERM * recipe.coefficientNames().size())
                && (!recipe.terms().contains(Term.COS)
                        || Integer.bitCount(Arrays.stream(months)
                                        .map(month -> 1
                                                << data.conditions
                                                        .get(data.monthStart[month])
                                                        .month())
                                        .reduce(0, (one, other) -> one | other))
                                >= MONTHS_FOR_SEASONS)
                && (!recipe.hasTrend() || months.length >= 12 * YEARS_FOR_A_TREND);
        if (!enough) {
            return Optional.empty();
        }
        return RobustFit.of(design.start.isEmpty() ? design : Design.of(recipe, data, leftOut), leftOut);
    }

    private int fewest() {
        return resolution == Resolution.DAY ? FEWEST_DAYS : FEWEST_MONTHS;
    }

    private @Nullable Range range(Recipe recipe, double[] outOfSample) {
        Term term = recipe.bounded();
        if (term == null) {
            return null;
        }
        double[] values = data.column(term);
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(outOfSample[i])) {
                lowest = Math.min(lowest, values[i]);
                highest = Math.max(highest, values[i]);
            }
        }
        // A quartic turns sharply past its data, so it gets no margin.
        double margin = term == Term.K ? 0 : RANGE_MARGIN * (highest - lowest);
        return new Range(term, Math.floor(100 * (lowest - margin)) / 100, Math.ceil(100 * (highest + margin)) / 100);
    }

    /** Empty if the model serves no row, which spares every comparison with it. */
    private double[] publishedShares(String name) {
        return published.computeIfAbsent(name, key -> {
            PublishedModel model = Offer.isOffered(name) ? null : catalogue.get(name);
            double[] shares = data.conditions.stream()
                    .mapToDouble(row -> model == null
                            ? row.offered(name)
                            : model.flags(row).isEmpty() ? Estimator.bounded(quantity, model.at(row)) : Double.NaN)
                    .toArray();
            return Arrays.stream(shares).allMatch(Double::isNaN) ? new double[0] : shares;
        });
    }

    /** Models serve different rows, so each is compared with those above it on the rows that both serve. */
    private List<Choice> rank(List<Choice> order, Function<Choice, double[]> shares, int[] months) {
        List<Choice> ranked = new ArrayList<>();
        List<double[]> rankedShares = new ArrayList<>();
        for (Choice choice : order) {
            double[] own = shares.apply(choice);
            int place = ranked.size();
            for (int above = ranked.size() - 1; above >= 0 && own.length > 0; above--) {
                double[] holder = rankedShares.get(above);
                double verdict = holder.length == 0 ? Double.NaN : lead(own, holder, months);
                if (verdict > 0) {
                    place = above;
                } else if (verdict <= 0) {
                    break;
                }
            }
            ranked.add(place, choice);
            rankedShares.add(place, own);
        }
        return ranked;
    }

    /** Positive if the challenger is clearly better, and NaN if the two cannot be compared. */
    private double lead(double[] challenger, double[] holder, int[] months) {
        // By month, since the errors of neighbouring days are not independent.
        double[] share = data.share;
        double[] whole = data.whole;
        double total = 0;
        double squares = 0;
        int count = 0;
        for (int month : months) {
            double gain = 0;
            for (int i = data.monthStart[month], end = data.monthStart[month + 1]; i < end; i++) {
                if (isShare(challenger[i]) && isShare(holder[i])) {
                    double error = (challenger[i] - share[i]) * whole[i];
                    double other = (holder[i] - share[i]) * whole[i];
                    gain += other * other - error * error;
                    count++;
                }
            }
            total += gain;
            squares += gain * gain;
        }
        return count < fewest() ? Double.NaN : total - STANDARD_ERRORS_TO_WIN * Math.sqrt(squares);
    }

    private Entry entry(Choice choice, @Nullable RobustFit robust, double[] shares, int[] evidence) {
        double[] estimates = new double[evidence.length];
        double[] errors = new double[evidence.length];
        int count = 0;
        double squares = 0;
        double measured = 0;
        for (int i : evidence) {
            if (isShare(shares[i])) {
                estimates[count] = shares[i];
                errors[count] = data.share[i] - shares[i];
                squares += errors[count] * errors[count] * data.whole[i] * data.whole[i];
                measured += data.share[i] * data.whole[i];
                count++;
            }
        }
        boolean known = count >= fewest();
        return new Entry(
                known && quantity == Quantity.CLEARNESS
                        ? choice.with(Band.of(Arrays.copyOf(estimates, count), Arrays.copyOf(errors, count)))
                        : choice,
                robust == null ? null : robust.fit(),
                robust == null
                        ? List.of()
                        : robust.spells().stream().mapToObj(data.months::get).toList(),
                known ? 100 * Math.sqrt(squares * count) / measured : Double.NaN);
    }

    private static boolean isShare(double value) {
        return value >= 0 && value <= 1;
    }
}
