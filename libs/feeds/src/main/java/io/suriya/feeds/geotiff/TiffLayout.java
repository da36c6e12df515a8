package io.suriya.feeds.geotiff;

import io.suriya.feeds.Refusal;
import io.suriya.feeds.raster.RasterFile;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.TIFFImage;

/** Refuses, each for its own cause, the ways of storing a TIFF that the library would misread or call damaged. */
final class TiffLayout {
    private static final long LARGEST_BLOCK_PIXELS = 32_000_000;
    private static final int LONGEST_SIDE = 1_000_000;
    private static final List<Integer> COMPRESSIONS = List.of(1, 5, 8, 32_773, 32_946);

    private static final int FLOATING_POINT = 3;
    private static final int DIFFERENCING = 2;
    private static final int TRANSPARENCY_MASK = 4;

    private TiffLayout() {}

    static void requireReadable(TIFFImage tiff, RasterFile file) {
        FileDirectory image = tiff.getFileDirectory();
        requireBlocks(image, file);
        if (!COMPRESSIONS.contains(Objects.requireNonNullElse(image.getCompression(), 1))) {
            throw new Refusal(
                    "its compression is not LZW, Deflate or PackBits",
                    "Convert it: gdal_translate -co COMPRESS=DEFLATE");
        }
        int bits = image.getMaxBitsPerSample();
        int format = Objects.requireNonNullElse(image.getMaxSampleFormat(), 1);
        if (format > FLOATING_POINT
                || !(format == FLOATING_POINT ? List.of(32, 64) : List.of(8, 16, 32)).contains(bits)
                || (bits == 64 && Objects.equals(image.getPredictor(), DIFFERENCING))) {
            throw new Refusal(
                    "its " + bits + "-bit numbers are stored in a way that is not read",
                    "Convert it: gdal_translate -ot Float32 -co NBITS=32");
        }
        if (tiff.getFileDirectories().stream()
                .anyMatch(part -> Objects.equals(part.getPhotometricInterpretation(), TRANSPARENCY_MASK))) {
            throw new Refusal(
                    "its gaps are marked by a mask, which is not read",
                    "Mark them with a value: gdalwarp -ot Float32 -dstnodata nan");
        }
    }

    private static void requireBlocks(FileDirectory image, RasterFile file) {
        boolean tiled = image.isTiled();
        List<? extends Number> offsets = tiled ? image.getTileOffsets() : image.getStripOffsets();
        List<Number> lengths = tiled ? image.getTileByteCounts() : image.getStripByteCounts();
        file.requireSize(IntStream.range(0, offsets.size())
                .mapToLong(i -> offsets.get(i).longValue() + lengths.get(i).longValue())
                .max()
                .orElse(0));
        if (lengths.stream().anyMatch(length -> length.longValue() == 0)) {
            throw new Refusal(
                    "it is sparse: its empty blocks are left out", "Save it whole: gdal_translate -co SPARSE_OK=NO");
        }
        long rows = image.getImageHeight().longValue();
        if (rows > LONGEST_SIDE
                || image.getImageWidth().longValue() > LONGEST_SIDE
                || image.getTileWidth().doubleValue()
                                * (double) Math.min(rows, image.getTileHeight().longValue())
                                * image.getSamplesPerPixel()
                        > LARGEST_BLOCK_PIXELS) {
            throw new Refusal("its blocks are too large to decode", "Save it in tiles: gdal_translate -co TILED=YES");
        }
    }
}
