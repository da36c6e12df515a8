package io.suriya.solar.health;

import io.suriya.solar.fit.Robust;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the spells in which a signal leaves its usual level, as the most likely path (Viterbi) through a ladder of
 * levels with a price on each change, and tells steps from drifts.
 */
final class LevelShifts {
    /** Log ratios. The first rung is 15 %, and the rest reach a factor of a thousand. */
    private static final double[] LEVELS = DoubleStream.concat(
                    DoubleStream.of(0),
                    DoubleStream.of(0.15, 0.24, 0.36, 0.5, 0.7, 0.95, 1.28, 1.7, 2.35, 3.2, 4.6, 5.6, 6.9)
                            .flatMap(level -> DoubleStream.of(level, -level)))
            .toArray();

    /** In log likelihood, for entering or leaving a spell; moving within one costs half. */
    private static final double PRICE = 1.5;

    /** Errors are taken as Student's t, so that one wild block does not make a spell. */
    private static final double FREEDOM = 8;

    /** Of a change between any two levels. */
    private static final double[][] PRICES = Arrays.stream(LEVELS)
            .mapToObj(to -> Arrays.stream(LEVELS)
                    .map(from -> from == to ? 0 : from * to > 0 ? PRICE : from * to < 0 ? 4 * PRICE : 2 * PRICE)
                    .toArray())
            .toArray(double[][]::new);

    private static final int SHORTEST_DAYS = 28;
    private static final double SMALLEST = 0.1;

    /** A drift is looked for in spells at least this long, and may have begun this many blocks before. */
    private static final int DRIFT_BLOCKS = 6;

    private static final int DRIFT_REACH = 5 * Block.PER_YEAR;

    /** In χ², by how much a ramp must fit better than a step. */
    private static final double DRIFT_MARGIN = 4;

    private static final int YEARS_FOR_A_TREND = 5;
    private static final double SMALLEST_TREND = 0.16;

    private LevelShifts() {}

    /** Blocks from {@code first} up to, but not including, {@code end}. */
    private record Spell(int first, int end) {}

    static List<Fault> find(Signal initial) {
        // A long spell pulls the usual level towards itself, so the search is run again without it.
        Signal signal = initial.masking(mask(spells(initial)));
        List<Spell> spells = spells(signal);
        List<Fault> faults = new ArrayList<>();
        int free = 0;
        for (Spell spell : spells) {
            faults.add(describe(signal, spell, free));
            free = spell.end;
        }
        wholeRecordDrift(signal, mask(spells)).ifPresent(faults::add);
        return faults;
    }

    private static BitSet mask(List<Spell> spells) {
        BitSet mask = new BitSet();
        spells.forEach(spell -> mask.set(spell.first, spell.end));
        return mask;
    }

    private static List<Spell> spells(Signal signal) {
        double[] path = path(signal);
        List<Spell> spells = new ArrayList<>();
        for (int first = 0, end = 1; first < path.length; end++) {
            if (end == path.length || Math.signum(path[end]) != Math.signum(path[first])) {
                long days = signal.blocks.subList(first, end).stream()
                        .mapToLong(block -> ChronoUnit.DAYS.between(block.from(), block.to()) + 1)
                        .sum();
                if (path[first] != 0
                        && (days >= SHORTEST_DAYS || Math.abs(path[first]) > 1)
                        && Math.abs(mean(signal, first, end)) >= SMALLEST) {
                    spells.add(new Spell(first, end));
                }
                first = end;
            }
        }
        return spells;
    }

    private static double[] path(Signal signal) {
        int length = signal.departure.length;
        int[][] from = new int[length][LEVELS.length];
        double[] cost =
                Arrays.stream(LEVELS).map(level -> level == 0 ? 0 : 2 * PRICE).toArray();
        for (int i = 0; i < length; i++) {
            double[] next = new double[LEVELS.length];
            for (int to = 0; to < LEVELS.length; to++) {
                next[to] = Double.POSITIVE_INFINITY;
                double[] prices = PRICES[to];
                for (int before = 0; before < LEVELS.length; before++) {
                    if (cost[before] + prices[before] < next[to]) {
                        next[to] = cost[before] + prices[before];
                        from[i][to] = before;
                    }
                }
                // The rungs grow apart, and a large fault may lie between two.
                double z = (signal.departure[i] - LEVELS[to]) / Math.max(signal.noise[i], 0.12 * Math.abs(LEVELS[to]));
                next[to] += (FREEDOM + 1) / 2 * Math.log(1 + z * z / FREEDOM);
            }
            cost = next;
        }
        double[] last = cost;
        int state = IntStream.range(0, LEVELS.length)
                .boxed()
                .min(Comparator.comparingDouble(level -> last[level] + (level == 0 ? 0 : PRICE)))
                .orElseThrow();
        double[] path = new double[length];
        for (int i = length - 1; i >= 0; i--) {
            path[i] = LEVELS[state];
            state = from[i][state];
        }
        return path;
    }

    private static double mean(Signal signal, int first, int end) {
        return scale(signal, first, end, i -> 1);
    }

    /** The multiple of a shape that fits the blocks best. */
    private static double scale(Signal signal, int first, int end, IntToDoubleFunction shape) {
        double cross = 0;
        double squares = 0;
        for (int i = first; i < end; i++) {
            double weighted = shape.applyAsDouble(i) / (signal.noise[i] * signal.noise[i]);
            cross += weighted * signal.departure[i];
            squares += weighted * shape.applyAsDouble(i);
        }
        return cross / squares;
    }

    /** How much of χ² the best multiple of a shape explains. */
    private static double gain(Signal signal, int first, int end, IntToDoubleFunction shape) {
        double scale = scale(signal, first, end, shape);
        return IntStream.range(first, end)
                .mapToDouble(i -> Math.pow(scale * shape.applyAsDouble(i) / signal.noise[i], 2))
                .sum();
    }

    private static Fault describe(Signal signal, Spell spell, int free) {
        double typical = 100 * Math.expm1(Robust.median(Arrays.copyOfRange(signal.departure, spell.first, spell.end)));
        if (UnitSlips.describe(typical).isPresent()) {
            return fault(signal, Fault.Kind.UNIT_SLIP, spell.first, spell.end, typical);
        }
        Fault fault = fault(
                signal,
                Fault.Kind.STEP,
                spell.first,
                spell.end,
                100 * Math.expm1(mean(signal, spell.first, spell.end)));
        double best = gain(signal, spell.first, spell.end, i -> 1) + DRIFT_MARGIN;
        for (int start = Math.max(free, spell.first - DRIFT_REACH);
                spell.end - spell.first >= DRIFT_BLOCKS && start <= spell.first;
                start++) {
            int origin = signal.blocks.get(start).index() - 1;
            double length = signal.blocks.get(spell.end - 1).index() - origin;
            IntToDoubleFunction ramp = i -> (signal.blocks.get(i).index() - origin) / length;
            double gain = gain(signal, start, spell.end, ramp);
            if (gain > best) {
                best = gain;
                fault = fault(
                        signal,
                        Fault.Kind.DRIFT,
                        start,
                        spell.end,
                        100 * Math.expm1(scale(signal, start, spell.end, ramp)));
            }
        }
        return fault;
    }

    /** A drift so slow that the usual level follows it shows only as the Theil-Sen slope of the years. */
    private static Optional<Fault> wholeRecordDrift(Signal signal, BitSet spells) {
        NavigableMap<Integer, Double> years = new TreeMap<>();
        IntStream.range(0, signal.level.length)
                .filter(i -> !spells.get(i))
                .boxed()
                .collect(Collectors.groupingBy(i -> signal.blocks.get(i).index() / Block.PER_YEAR))
                .forEach((year, members) -> years.put(
                        year,
                        Robust.median(members.stream()
                                .mapToDouble(i -> signal.level[i])
                                .toArray())));
        if (years.size() < YEARS_FOR_A_TREND) {
            return Optional.empty();
        }
        double change = (years.lastKey() - years.firstKey())
                * Robust.median(years.entrySet().stream()
                        .flatMapToDouble(year -> years.tailMap(year.getKey(), false).entrySet().stream()
                                .mapToDouble(later ->
                                        (later.getValue() - year.getValue()) / (later.getKey() - year.getKey())))
                        .toArray());
        return Math.abs(change) < SMALLEST_TREND
                ? Optional.empty()
                : Optional.of(fault(signal, Fault.Kind.DRIFT, 0, signal.level.length, 100 * Math.expm1(change)));
    }

    private static Fault fault(Signal signal, Fault.Kind kind, int first, int end, double sizePercent) {
        return new Fault(
                kind,
                signal.blocks.get(first).from(),
                signal.blocks.get(end - 1).to(),
                sizePercent,
                0,
                signal.byNeighbours);
    }
}
