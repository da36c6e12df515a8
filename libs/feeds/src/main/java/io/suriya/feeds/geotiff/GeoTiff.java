package io.suriya.feeds.geotiff;

import io.suriya.feeds.Refusal;
import io.suriya.feeds.raster.Album;
import io.suriya.feeds.raster.Navigation;
import io.suriya.feeds.raster.Pixels;
import io.suriya.feeds.raster.RasterFile;
import io.suriya.feeds.raster.RasterFormat;
import java.io.IOException;
import java.nio.file.Files;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffReader;

/** One band of a GeoTIFF. */
public final class GeoTiff implements RasterFormat {
    /** The library holds the whole file in memory. */
    private static final long LARGEST_BYTES = 128L << 20;

    @Override
    public boolean recognises(RasterFile file) {
        return file.start().matches("(?s)(II[*+]\\x00|MM\\x00[*+]).*");
    }

    @Override
    public void read(RasterFile file, Album album) {
        if (file.start().substring(2, 4).contains("+") || file.size() > LARGEST_BYTES) {
            throw new Refusal(
                    "it is a BigTIFF or larger than " + (LARGEST_BYTES >> 20) + " MB",
                    "Cut it to your region: gdal_translate -projwin W N E S -co BIGTIFF=NO -co COMPRESS=DEFLATE");
        }
        FileDirectory image = RasterFile.decoding(() -> open(file));
        int rows = image.getImageHeight().intValue();
        int columns = image.getImageWidth().intValue();
        Navigation navigation = RasterFile.decoding(() -> new GeoKeys(image).navigation(rows, columns));
        BandMeaning meaning = RasterFile.decoding(() -> new BandMeaning(image, file, album));
        int band = meaning.band();
        // A second or fourth band of bytes is an alpha mask. A probe of a mere picture shows the grey under it.
        boolean masked = image.get(FieldTagType.ExtraSamples) != null
                && meaning.isPictureOfBytes()
                && meaning.isMapped()
                && image.getSamplesPerPixel() % 2 == 0;
        Pixels stored = window -> RasterFile.decoding(() -> {
            Rasters read = image.readRasters(new ImageWindow(
                    window.column(), window.row(), window.column() + window.columns(), window.row() + window.rows()));
            float[] values = new float[(int) window.size()];
            for (int i = 0; i < values.length; i++) {
                int x = i % window.columns();
                int y = i / window.columns();
                boolean hidden = masked
                        && read.getPixelSample(image.getSamplesPerPixel() - 1, x, y)
                                        .intValue()
                                == 0;
                values[i] = hidden ? Float.NaN : read.getPixelSample(band, x, y).floatValue();
            }
            return values;
        });
        album.add("GeoTIFF", meaning.picture(navigation, rows, columns, stored));
    }

    private static FileDirectory open(RasterFile file) throws IOException {
        TIFFImage tiff = TiffReader.readTiff(Files.readAllBytes(file.path()));
        TiffLayout.requireReadable(tiff, file);
        FileDirectory image = tiff.getFileDirectory();
        image.setCache(false);
        return image;
    }
}
