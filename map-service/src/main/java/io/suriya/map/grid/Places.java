package io.suriya.map.grid;

import io.suriya.solar.Position;
import io.suriya.solar.spatial.Locations;
import java.util.Arrays;
import java.util.List;

/** Where a map is to be drawn. */
public record Places(List<Position> positions, Locations locations) {
    public Places(List<Position> positions) {
        this(positions, new Locations(positions));
    }

    Locations only(int[] indices) {
        return indices.length == positions.size()
                ? locations
                : new Locations(Arrays.stream(indices).mapToObj(positions::get).toList());
    }
}
