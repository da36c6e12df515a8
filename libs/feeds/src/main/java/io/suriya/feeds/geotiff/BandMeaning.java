package io.suriya.feeds.geotiff;

import io.suriya.events.Variable;
import io.suriya.feeds.Refusal;
import io.suriya.feeds.parse.Unit;
import io.suriya.feeds.raster.Album;
import io.suriya.feeds.raster.Content;
import io.suriya.feeds.raster.Conversions;
import io.suriya.feeds.raster.Navigation;
import io.suriya.feeds.raster.Picture;
import io.suriya.feeds.raster.Pixels;
import io.suriya.feeds.raster.RasterFile;
import io.suriya.feeds.raster.Timing;
import io.suriya.feeds.raster.Window;
import io.suriya.feeds.table.Mapping;
import io.suriya.solar.Period;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;

/** What a GeoTIFF's band holds and when it is of: from the user, from GDAL's metadata, or last from the file's name. */
final class BandMeaning {
    private static final Pattern ITEM = Pattern.compile("<Item name=\"([^\"]*)\"([^>]*)>([^<]*)</Item>");
    private static final Pattern INFRARED =
            Pattern.compile("(?i)(?<![a-z])(ir\\d?|infrared|tbb|wv|b(0[4-9]|1[0-6]))(?![a-z\\d])");
    private static final Pattern ATLAS = Pattern.compile(
            "(?i)(?=.*(?<![a-z])ghi(?![a-z]))(?=.*(gsa|global.?solar.?atlas|solargis)).*|(.*[/\\\\])?GHI\\.tiff?");

    /** Long-term sums are under 10 kWh/m² a day and over 300 a year, anywhere. */
    private static final double MOST_IN_A_DAY = 10;

    private final FileDirectory image;
    private final RasterFile file;
    private final Album album;
    private final Optional<Mapping> mapping;
    private final Map<String, String> items = new HashMap<>();
    private final int band;
    private final double noData;
    private final double scale;
    private final double offset;

    BandMeaning(FileDirectory image, RasterFile file, Album album) {
        this.image = image;
        this.file = file;
        this.album = album;
        mapping = Mapping.of(file.options()).stream()
                .filter(each ->
                        each.column().matches("\\d{1,3}") && each.variable().isPresent())
                .findFirst();
        band = mapping.map(each -> Integer.parseInt(each.column()) - 1).orElse(0);
        if (band < 0 || band >= image.getSamplesPerPixel()) {
            throw new Refusal("it has no band " + (band + 1), "Correct --map");
        }
        ITEM.matcher(text(FieldTagType.GDAL_METADATA))
                .results()
                .filter(item ->
                        !item.group(2).contains("sample=") || item.group(2).contains("sample=\"" + band + "\""))
                .forEach(item -> items.put(
                        item.group(1).toLowerCase(Locale.ROOT), item.group(3).strip()));
        String fill = text(FieldTagType.GDAL_NODATA);
        noData = fill.isEmpty() || fill.toLowerCase(Locale.ROOT).matches("-?(nan|inf)")
                ? Double.NaN
                : Double.parseDouble(fill);
        scale = Double.parseDouble(items.getOrDefault("scale", "1"));
        offset = Double.parseDouble(items.getOrDefault("offset", "0"));
    }

    boolean isMapped() {
        return mapping.isPresent();
    }

    int band() {
        return band;
    }

    boolean isPictureOfBytes() {
        return image.getMaxBitsPerSample() == 8 && scale == 1;
    }

    Picture picture(Navigation navigation, int rows, int columns, Pixels stored) {
        Pixels pixels = stored.map(value ->
                (float) value == (float) noData || Double.isInfinite(value) ? Double.NaN : value * scale + offset);
        String label = items.getOrDefault("description", items.getOrDefault("long_name", ""));
        String name = file.name().replaceFirst(".*[/\\\\]", "");
        String written = mapping.map(Mapping::unit)
                .filter(unit -> !unit.isEmpty())
                .orElse(items.getOrDefault("units", items.getOrDefault("unittype", "")));
        boolean atlas = ATLAS.matcher(name).matches();
        Optional<Variable> variable = mapping.flatMap(Mapping::variable)
                .or(() -> label.matches("(?i)swr|sis|ghi|ssrd|rsds") || atlas
                        ? Optional.of(Variable.GHI)
                        : Optional.empty())
                .or(() -> Stream.of(Variable.REFLECTIVITY, Variable.CLOUD_INDEX, Variable.OZONE)
                        .filter(known -> known.id().equalsIgnoreCase(label))
                        .findAny());
        boolean infrared = written.equals("K")
                || (INFRARED.matcher(name + " " + label).find()
                        && variable.filter(known -> known != Variable.REFLECTIVITY)
                                .isEmpty());
        if (infrared || variable.isEmpty()) {
            String printed = isPictureOfBytes() ? "grey_level" : "value";
            if (!infrared && !isPictureOfBytes()) {
                throw new Refusal(
                        "it does not say what its values are",
                        "Say it: --map '1=ghi[kWh/m2/day]', or reflectivity, cloud_index or ozone");
            }
            return new Picture(
                    infrared
                            ? Content.infrared(printed, "by its name or unit")
                            : Content.of(
                                    Content.Kind.OTHER,
                                    printed,
                                    "it is an uncalibrated picture that may be infrared; if it is visible light, say so with --map 1=reflectivity"),
                    timing(false).orElse(Timing.of(new Period.Normal())),
                    navigation,
                    rows,
                    columns,
                    pixels);
        }
        if (atlas && written.isEmpty()) {
            written = isDaily(pixels, rows, columns) ? "kWh/m2/day" : "kWh/m2/year";
            album.note(
                    "Taken for the Global Solar Atlas by its name, and in " + written + " by the size of its values.");
        }
        Unit unit = variable.get() != Variable.GHI
                        && variable.get() != Variable.OZONE
                        && isPictureOfBytes()
                        && written.isEmpty()
                ? new Unit("grey level / 255", 1 / 255.0, 0, Unit.Per.DAY)
                : Conversions.unit(Integer.toString(band + 1), written, variable.get());
        Content content = Content.mapped(
                variable.get(),
                label.isEmpty() ? "band " + (band + 1) : label,
                unit.text(),
                file.model(atlas ? "global-solar-atlas" : label.equals("SWR") ? "jaxa-swr" : "gridded"));
        Timing timing = timing(atlas).orElseThrow(Timing::missing);
        return new Picture(
                content, timing, navigation, rows, columns, pixels.map(Conversions.of(unit, content, timing)));
    }

    private static boolean isDaily(Pixels pixels, int rows, int columns) {
        for (long part = 0; part < 16; part++) {
            for (float value : pixels.read(new Window((int) ((part + 8) % 16 * rows / 16), 1, 0, columns))) {
                if (value > 0) {
                    return value < MOST_IN_A_DAY;
                }
            }
        }
        throw new Refusal("its irradiation has no unit", "Give it: --map '1=ghi[kWh/m2/day]'");
    }

    /** TIFF's own date is left alone: most programs write when they saved the file. */
    private Optional<Timing> timing(boolean longTerm) {
        Optional<Timing> found = file.givenTime()
                .or(() -> Optional.ofNullable(items.get("period"))
                        .map(period -> RasterFile.decoding(() -> Timing.parse(period))))
                .or(() -> longTerm ? Optional.of(Timing.of(new Period.Normal())) : Optional.empty());
        if (found.isEmpty()) {
            found = Timing.inName(file.name());
            found.ifPresent(timing -> album.note("Its time is from its name, taken as UTC. --time gives another."));
        }
        return found.map(timing -> timing.isInstant()
                ? Timing.around(
                        (double) timing.exposure(), file.options().interval().orElse(0))
                : timing);
    }

    private String text(FieldTagType tag) {
        return image.get(tag) == null
                ? ""
                : Objects.toString(image.getStringEntryValue(tag), "").strip();
    }
}
