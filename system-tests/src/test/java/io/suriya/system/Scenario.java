package io.suriya.system;

import io.suriya.events.Precision;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulated input for the fault runs. The two variants overlap, so going from one to the other changes, adds and withdraws. */
record Scenario(int variant) {
    private static final String DAYS = "station,date,sunshine [h],ghi [MJ/m2],cloud_index\n";

    /** The files of a clean run. */
    List<String> files() {
        return Stream.concat(others().stream(), Stream.of(DAYS + String.join("", rows())))
                .toList();
    }

    /** The same in pieces and in any order, with repeats, and with wrong values and a wrong place that are corrected later. */
    List<String> scrambled(Random random) {
        List<String> rows = new ArrayList<>(rows());
        Collections.rotate(rows, random.nextInt(rows.size()));
        List<String> files = new ArrayList<>(others());
        for (int first = 0, end; first < rows.size(); first = end) {
            end = Math.min(rows.size(), first + 5 + random.nextInt(50));
            files.add(DAYS + String.join("", rows.subList(first, end)));
        }
        Collections.shuffle(files, random);
        for (String right : List.copyOf(files)) {
            String wrong = right.replaceAll("(?m)^(\\w+,[\\d-]{10}),[\\d.]+,", "$1,1.25,")
                    .replace("18.8,99", "17.5,100");
            if (!wrong.equals(right) && random.nextInt(3) == 0) {
                files.add(random.nextInt(files.indexOf(right) + 1), wrong);
            }
        }
        for (int repeats = 0; repeats < 4; repeats++) {
            int original = random.nextInt(files.size());
            files.add(random.nextInt(original + 1, files.size() + 1), files.get(original));
        }
        return files;
    }

    private List<String> others() {
        return List.of(
                "station,latitude,longitude\nnorth,18.8,99\nnear,18.2,99.5\n"
                        + (variant == 0 ? "south,14,101\n" : "south,14.5,101\n"),
                "station,date,model,issued,sunshine [h]\n"
                        + IntStream.range(10, 20)
                                .mapToObj(day -> "north,2023-03-" + (day + 1) + ",nwp,2023-03-" + day + ","
                                        + (variant + day / 2) + "\n")
                                .collect(Collectors.joining()));
    }

    private List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (String station : List.of("north", "near", "south")) {
            for (Simulated.Day day : Simulated.days(
                    station + variant,
                    18,
                    variant == 0 ? "2023-01-01" : "2023-02-01",
                    variant == 0 ? "2023-04-11" : "2023-05-01")) {
                boolean stuck = station.equals("near")
                        && day.date().getMonthValue() == 3 + variant
                        && day.date().getDayOfMonth() < 10;
                rows.add(station + "," + day.date() + "," + day.sunshine() + ","
                        + (station.equals("south") ? "" : stuck ? 15.0 : day.ghi()) + ","
                        + (station.equals("near") ? "" : Precision.value(1 - day.sunshine() / 12)) + "\n");
            }
        }
        return rows;
    }
}
