package io.suriya.feeds.raster;

import io.suriya.feeds.Option;
import io.suriya.feeds.Options;
import io.suriya.feeds.Refusal;
import io.suriya.feeds.parse.Words;
import java.io.EOFException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * A file that may hold pictures.
 *
 * @param start its first bytes, one character for each
 * @param unpacked what it begins with once unpacked, if it is bzip2
 */
public record RasterFile(Path path, String name, String start, Options options, Bzip2Start unpacked) {
    public RasterFile(Path path, String name, String start, Options options) {
        this(path, name, start, options, new Bzip2Start(path));
    }

    public long size() {
        return path.toFile().length();
    }

    /** The name that the user gave the model, or else this one. */
    public String model(String otherwise) {
        return options.get(Option.MODEL).orElse(otherwise);
    }

    /** The time that the user gave. */
    public Optional<Timing> givenTime() {
        return options.get(Option.TIME).map(Timing::parse);
    }

    public void requireSize(long needed) {
        if (size() < needed) {
            throw Refusal.cutShort(0, "it has " + size() + " of its " + needed + " bytes");
        }
    }

    /** Runs a decoder, whose every failure on these bytes means that they are bad. */
    public static <T> T decoding(Callable<T> decoder) {
        try {
            return decoder.call();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (EOFException e) {
            throw Refusal.cutShort(0, "its data ends early");
        } catch (Exception e) {
            throw new Refusal(
                    "the file is cut short or damaged ("
                            + Words.quote(Objects.toString(
                                    e.getMessage(), e.getClass().getSimpleName())) + ")",
                    "Download or copy it again");
        }
    }
}
