package io.suriya.feeds.provider;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.suriya.feeds.Refusal;
import io.suriya.feeds.file.Document;
import io.suriya.feeds.parse.BadRow;
import io.suriya.feeds.parse.Places;
import io.suriya.feeds.parse.Words;
import io.suriya.feeds.read.Format;
import io.suriya.feeds.read.Ledger;
import io.suriya.feeds.series.StationFacts;
import io.suriya.solar.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Stations as GeoJSON points, such as the Thai Meteorological Department's. Readings among the properties are not taken. */
public final class StationGeoJson implements Format {
    private static final Pattern COLLECTION = Pattern.compile("\"type\"\\s*:\\s*\"Feature(Collection)?\"");

    @Override
    public String name() {
        return "GeoJSON stations";
    }

    @Override
    public boolean recognises(Document document) {
        return document.head().stripLeading().startsWith("{")
                && COLLECTION.matcher(document.head()).find();
    }

    @Override
    public void read(Document document, Ledger ledger) {
        document.requireSmall();
        try (JsonParser parser = new ObjectMapper().createParser(document.reader())) {
            parser.nextToken();
            ObjectNode lone = JsonNodeFactory.instance.objectNode();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String member = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && member.equals("features")) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        readFeature(parser.currentTokenLocation().getLineNr(), parser.readValueAsTree(), ledger);
                    }
                } else if (List.of("id", "geometry", "properties").contains(member)) {
                    lone.set(member, parser.<JsonNode>readValueAsTree());
                } else {
                    parser.skipChildren();
                }
            }
            if (lone.has("geometry")) {
                readFeature(1, lone, ledger);
            }
        } catch (JsonProcessingException e) {
            throw new Refusal(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                    "the GeoJSON is cut short or not valid",
                    "Download it again");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void readFeature(int line, JsonNode feature, Ledger ledger) {
        try {
            JsonNode point = feature.path("geometry").path("coordinates");
            if (!feature.path("geometry").path("type").asText().equals("Point")) {
                throw new BadRow("the feature is not a point");
            }
            Position position =
                    Places.position(point.path(1).asText(), point.path(0).asText());
            Optional<String> name = property(feature, "station name,name,ชื่อสถานี,ชื่อ");
            Double altitude = property(feature, "altitude,elevation")
                    .map(Places::altitude)
                    .orElse(null);
            String zone = property(feature, "time zone").map(Places::zone).orElse(null);
            String id = property(feature, "station,station id")
                    .or(() -> name)
                    .or(() -> Optional.of(feature.path("id").asText("")).filter(text -> !text.isBlank()))
                    .orElseThrow(() -> new BadRow("the point has no id, and no property 'station' or 'name'"));
            ledger.describe(
                    new StationFacts(ledger.station(id), name.orElse(null), position, altitude, zone, null, false));
            ledger.accept();
        } catch (BadRow bad) {
            ledger.reject(line, bad.cause());
        }
    }

    private static Optional<String> property(JsonNode feature, String names) {
        Set<String> keys = Words.keys(names);
        return feature.path("properties").properties().stream()
                .filter(property -> keys.contains(Words.key(property.getKey()))
                        && !property.getValue().isNull())
                .map(property -> property.getValue().asText())
                .filter(text -> !text.isBlank())
                .findFirst();
    }
}
