package io.suriya.system;

import static io.suriya.system.Checked.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What CF and GeoTIFF allow and the real files do not use, on simulated grids that ncgen and GDAL write. */
class RasterConventionsIT {
    private static final String AXES = """
            float y(y); y:units = "degrees_north"; float x(x); x:units = "degrees_east";""";

    @TempDir
    Path folder;

    private Path netCdf(String variables, String data) throws IOException {
        Path source = Files.writeString(
                folder.resolve("simulated.cdl"),
                "netcdf simulated { dimensions: time = 1; two = 2; y = 2; x = 2; variables: %s data: %s }"
                        .formatted(variables, data));
        Path file = folder.resolve("simulated.nc");
        Programs.run("ncgen", "-o", file, source);
        return file;
    }

    /** The times are those of cftime 1.6. */
    @ParameterizedTest
    @CsvSource({
        "hr since 2023-05-17,                    standard,            5,        2023-05-17T05:00:00Z",
        "s since 1992-10-8 15:15:42 -06:00,      standard,            18,       1992-10-08T21:16:00Z",
        "min since 2023-05-17 04:00 -00:30,      gregorian,           0,        2023-05-17T04:30:00Z",
        "milliseconds since 2023-05-17T05:00:00, proleptic_gregorian, 60000,    2023-05-17T05:01:00Z",
        "d since 1-1-1,                          standard,            738658.25, 2023-05-17T06:00:00Z",
        "d since 1-1-1,                          proleptic_gregorian, 738656.25, 2023-05-17T06:00:00Z",
        "days since 1500-01-01,                  standard,            191149.25, 2023-05-17T06:00:00Z"
    })
    void aTimeIsReadInAnyUnitFromAnyOrigin(String units, String calendar, String number, String time)
            throws IOException {
        Path file = netCdf(
                AXES + """
                double time(time); time:units = "%s"; time:calendar = "%s";
                float SIS(time, y, x); SIS:units = "W m-2";""".formatted(units, calendar),
                "time = %s; y = 14, 15; x = 100, 101; SIS = 1, 2, 3, 4;".formatted(number));

        assertThat(check(file, "--at", "14,100").rows())
                .extracting(row -> row[1])
                .containsExactly(time);
    }

    /** The bounds are February 1991 to February 2020, the whole of those years, and their winters. */
    @ParameterizedTest
    @CsvSource({"31, 10652, normal-02", "0, 10958, normal", "334, 10652, cdo ymonmean"})
    void aClimatologyIsANormalAndNotItsFirstYear(int from, int until, String expected) throws IOException {
        Path file = netCdf(
                AXES + """
                double time(time); time:units = "days since 1991-01-01"; time:climatology = "span"; double span(time, two);
                float SIS(time, y, x); SIS:units = "W m-2";""",
                "time = 45.5; span = %d, %d; y = 14, 15; x = 100, 101; SIS = 200, 2, 3, 4;".formatted(from, until));

        Checked checked = check(file, "--at", "14,100");

        if (expected.startsWith("normal")) {
            assertThat(checked.rows()).extracting(row -> row[1] + " " + row[3]).containsExactly(expected + " 17.28");
        } else {
            assertThat(checked.said()).contains("climatology", expected);
        }
    }

    @Test
    void aCellThatWasNeverWrittenIsMissing() throws IOException {
        Path file = netCdf(
                AXES + "short ozone(y, x); ozone:units = \"DU\"; ozone:scale_factor = 0.001; ozone:add_offset = 300.;",
                "y = 14, 15; x = 100, 101; ozone = _, 1000, 3, 4;");

        assertThat(check(file, "--at", "14,100", "--time", "2023-05-17").value())
                .isNaN();
        assertThat(check(file, "--at", "14,101", "--time", "2023-05-17").value())
                .isEqualTo(301);
    }

    @Test
    void theAxesOfARotatedPoleAreNotTakenForPlaces() throws IOException {
        Path file = netCdf("""
                float lat(y); lat:standard_name = "grid_latitude"; float lon(x); lon:standard_name = "grid_longitude";
                float ozone(y, x); ozone:units = "DU";""", "lat = 14, 15; lon = 100, 101; ozone = 1, 2, 3, 4;");

        assertThat(check(file, "--at", "14,100", "--time", "2023-05-17").said()).contains("no latitudes");
    }

    /** The place is 0.0175 radians east of the satellite, and on the equator: in the second column and the first row. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "microradian | 0       | y, x | 0, -10000  | 0, 17500         | 301, 302, 303, 304",
                "m           | 1000000 | y, x | 0, -357860 | 1000000, 1626255 | 301, 302, 303, 304",
                "rad         | 0       | x, y | 0, -0.01   | 0, 0.0175        | 301, 303, 302, 304"
            })
    void aGeostationaryGridMayHaveOtherUnitsAFalseOriginOrItsAxesSwapped(
            String units, int easting, String order, String ys, String xs, String values) throws IOException {
        Path file =
                netCdf("""
                double y(y); y:units = "%1$s"; y:axis = "Y"; double x(x); x:units = "%1$s"; x:axis = "X";
                int view; view:grid_mapping_name = "geostationary"; view:perspective_point_height = 35786000.;
                view:longitude_of_projection_origin = 100.; view:false_easting = %2$d.; view:sweep_angle_axis = "x";
                float ozone(%3$s); ozone:units = "DU"; ozone:grid_mapping = "view";""".formatted(units, easting, order), "y = %s; x = %s; ozone = %s;".formatted(ys, xs, values));

        assertThat(check(file, "--at", "0,105.6", "--time", "2023-05-17").value())
                .isEqualTo(302);
    }

    /** Each mend is then carried out, and must give a file that is read. */
    @ParameterizedTest
    @CsvSource({
        "-a_srs EPSG:4813 -a_ullr -7.3 15.5 -5.3 13.5, from Greenwich",
        "-a_srs EPSG:4813 -a_ullr -7.3 15.5 -5.3 13.5 -co GEOTIFF_VERSION=1.1, from Greenwich",
        "-a_srs EPSG:4807 -a_ullr 108 17 110 15, from Greenwich",
        "-a_srs EPSG:4326 -mask 1 --config GDAL_TIFF_INTERNAL_MASK YES, a mask",
        "-a_srs EPSG:4326 -co NBITS=16, 16-bit",
        "-a_srs EPSG:4326 -ot UInt16 -co NBITS=12, 12-bit",
        "-a_srs EPSG:4326 -ot Float64 -co COMPRESS=LZW -co PREDICTOR=2, 64-bit",
        "-a_srs EPSG:4326 -srcwin 0 0 2 40 -a_nodata 0 -co BLOCKYSIZE=2 -co SPARSE_OK=YES, sparse"
    })
    void aGeoTiffThatWouldBeMisreadIsRefusedWithAMendThatWorks(String options, String cause) throws IOException {
        Path file = folder.resolve("saved.tif");
        Path mended = folder.resolve("mended.tif");
        gdal(
                "gdal_translate " + options,
                netCdf(AXES + "float ozone(y, x);", "y = 14, 15; x = 100, 101; ozone = 300, 300, 300, 300;"),
                file);
        Function<Path, Checked> probe =
                saved -> check(saved, "--at", "14.2,100.2", "--time", "2023-05-17", "--map", "1=ozone[DU]");

        Checked refused = probe.apply(file);
        assertThat(refused.exit()).isOne();
        assertThat(refused.said()).contains(cause);
        gdal(refused.said().replaceFirst("(?s).*: (gdal[^\\n.]*).*", "$1"), file, mended);

        assertThat(probe.apply(mended).value()).isEqualTo(300);
    }

    private static void gdal(String command, Path from, Path to) throws IOException {
        List<String> words = List.of(command.split(" "));
        Programs.run(
                words.get(0),
                Stream.concat(words.stream().skip(1), Stream.of(from, to)).toArray());
    }
}
