package io.suriya.feeds.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.suriya.events.Variable;
import io.suriya.feeds.Checked;
import io.suriya.feeds.Report;
import io.suriya.feeds.series.StationFacts;
import io.suriya.solar.Position;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts that the real files at hand do not show. The values are made up; the layouts are the providers'. */
class ProviderFormatsTest {
    private static final String KNMI = """
            # BRON: KONINKLIJK NEDERLANDS METEOROLOGISCH INSTITUUT (KNMI)
            # STN         LON(east)   LAT(north)  ALT(m)      NAME
            # 260         5.180       52.100      1.90        De Bilt
            # STN,YYYYMMDD,   SQ,   RH,   NG,    Q
              260,20230517,   -1,   35,    9,  512
              260,20230518,  120,   -1,     , 2612
            """;
    private static final String TOA5 = """
            "TOA5","Roof","CR1000","1","Std.32","CPU:roof.CR1","2","Table"
            "TIMESTAMP","RECORD","SlrkW_Max","SlrkW_Avg","SlrMJ_Tot","AirTC_Avg"
            "TS","RN","kW/m^2","kW/m^2","MJ/m^2","Deg C"
            "","","Max","Avg","Tot","Avg"
            """;

    private static String hours(IntFunction<String> row) {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> row.apply(hour) + "\n")
                .collect(Collectors.joining());
    }

    /** 10, 11, … in the hours ending 10 to 15, which add up to 75. */
    private static int light(int hour) {
        return hour >= 10 && hour <= 15 ? hour : 0;
    }

    private static String ending(int hour, String pattern) {
        return LocalDate.of(2023, 5, 17)
                .atStartOfDay()
                .plusHours(hour)
                .format(DateTimeFormatter.ofPattern(pattern, Locale.UK));
    }

    @Test
    void knmiTakesItsStationFromTheHeadingAndItsCodesAsDefined() {
        Checked checked = Checked.text(KNMI);
        assertThat(checked.lines())
                .containsExactly(
                        "260 2023-05-17 ghi 5.12",
                        "260 2023-05-17 sunshine 0",
                        "260 2023-05-17 cloud_cover 8",
                        "260 2023-05-18 ghi 26.12",
                        "260 2023-05-18 sunshine 12");
        assertThat(checked.station("260"))
                .isEqualTo(new StationFacts("260", "De Bilt", new Position(52.1, 5.18), 1.9, null, null, false));
    }

    @Test
    void knmiCutAnywhereInItsLastRowOrItsHeadingIsRefused() {
        for (int cut : new int[] {2, 3, 8, 20, 150}) {
            assertThatThrownBy(() -> Checked.text(KNMI.substring(0, KNMI.length() - cut)))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void knmiHoursEndTheirIntervalsAndVisibilityIsCoded() {
        assertThat(Checked.text("# STN,YYYYMMDD,   HH,    Q,   VV\n"
                                + hours(hour -> "260,20230517," + hour + "," + light(hour) + ",65"))
                        .lines())
                .containsExactly("260 2023-05-17 ghi 0.75", "260 2023-05-17 visibility 15.5");
    }

    @Test
    void dwdClimateDaysMonthsAndSolarHours() {
        assertThat(Checked.text(
                                "STATIONS_ID;MESS_DATUM;QN_4; SDK;  NM; TMK; UPM;eor\n 00044;20230517;9; 7.125;-999;12.5;66.00;eor\n")
                        .lines())
                .containsExactly(
                        "44 2023-05-17 sunshine 7.125", "44 2023-05-17 temperature 12.5", "44 2023-05-17 humidity 66");
        assertThat(Checked.text(
                                "STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;MO_SD_S;eor\n44;20230601;20230630;240.0;eor\n")
                        .lines())
                .containsExactly("44 2023-06 sunshine 8");
        String solar = "STATIONS_ID;MESS_DATUM;FG_LBERG;SD_LBERG;eor\n"
                + hours(hour -> "44;" + ending(hour, "yyyyMMddHH") + (hour < 12 ? ":19;" : ":18;") + light(hour) + ";"
                        + (light(hour) > 0 ? 30 : 0) + ";eor");
        assertThat(Checked.text(solar, "latitude", "52", "longitude", "7").lines())
                .contains("44 2023-05-17 ghi 0.75", "44 2023-05-17 sunshine 3");
    }

    @Test
    void metEireannHoursAndMonths() {
        String heading = "Station Name: VALENTIA\nStation Height: 24 M\nLatitude:51.938  ,Longitude: -10.241\n\n";
        assertThat(Checked.text(heading + "date,ind,temp,ind,sun,vis\n"
                                + hours(hour -> ending(hour, "dd-MMM-yyyy HH:mm") + ",0,9.0,0," + light(hour) / 20.0
                                        + ",25000"))
                        .lines())
                .contains(
                        "VALENTIA 2023-05-17 sunshine 3.75",
                        "VALENTIA 2023-05-17 temperature 9",
                        "VALENTIA 2023-05-17 visibility 25");
        assertThat(Checked.text(heading + "year,month,meant,maxtp,mnmax,sun\n2023,6,15.0,26.0,19.0,180.0\n")
                        .lines())
                .containsExactly(
                        "VALENTIA 2023-06 sunshine 6",
                        "VALENTIA 2023-06 temperature 15",
                        "VALENTIA 2023-06 temperature_max 19");
    }

    @Test
    void theObservatorysLegendIsNotData() {
        Checked checked = Checked.text("""
                平均雲量
                Daily Mean Amount of Cloud (%) at the Hong Kong Observatory
                年/Year,月/Month,日/Day,數值/Value,數據完整性/data Completeness
                2023,5,17,75,C
                2023,5,18,50,#
                2023,5,19,***,

                *** 沒有數據/unavailable
                C 數據完整/data Complete
                """);
        assertThat(checked.report().rejected()).isEmpty();
        assertThat(checked.lines())
                .containsExactly(
                        "Hong Kong Observatory 2023-05-17 cloud_cover 6",
                        "Hong Kong Observatory 2023-05-18 cloud_cover 4 incomplete");
    }

    @Test
    void aThaiSunshineTableWithBuddhistMonths() {
        String days = IntStream.rangeClosed(1, 31).mapToObj(Integer::toString).collect(Collectors.joining(","));
        Checked checked = Checked.text(
                "ความยาวนานแสงแดด(ชั่วโมง)\nที่,สถานี,เดือน/ปี,วันที่" + ",".repeat(31) + "รวม\n,,," + days + ",\n"
                        + "1,376201-ตาก จ.ตาก,2/2566," + "7,".repeat(28) + "-,-,-,196\n"
                        + "2,376201-ตาก จ.ตาก,เม.ย.-66," + "7,".repeat(31) + "217\n");
        assertThat(checked.lines()).hasSize(29).contains("ตาก 2023-02-28 sunshine 7", "ตาก 2023-02 sunshine 7");
        assertThat(checked.report().rejected())
                .singleElement()
                .extracting(Report.Rejection::cause)
                .asString()
                .contains("day 31, which 2023-04");
    }

    @Test
    void toa5PrefersTotalsAndEndsItsIntervals() {
        Checked hourly = Checked.text(TOA5
                + hours(hour -> '"' + ending(hour, "yyyy-MM-dd HH:mm:ss") + "\",1,0.9,0.5," + light(hour) / 10.0
                        + (hour == 3 ? ",\"NAN\"" : ",25")));
        assertThat(hourly.lines())
                .contains("Roof 2023-05-17 ghi 7.5", "Roof 2023-05-17 temperature 25")
                .noneMatch(line -> line.contains("05-18"));
        assertThat(Checked.text(
                                TOA5
                                        + "\"2023-05-18 00:00:00\",1,0.9,0.2,17.5,25\n\"2023-05-19 00:00:00\",2,0.9,0.2,18.5,26\n")
                        .lines())
                .contains("Roof 2023-05-17 ghi 17.5", "Roof 2023-05-18 ghi 18.5");
    }

    @Test
    void metarGivesADayFromDatedReports() {
        Checked checked = Checked.text(IntStream.range(0, 24)
                .mapToObj(hour -> ending(hour, "yyyyMMddHHmm") + " METAR VTBS " + ending(hour, "ddHHmm") + "Z 18008KT "
                        + (hour < 12 ? "9999" : "4000") + " FEW020\n      BKN100 30/24 Q1008 TEMPO 1000 OVC005=\n")
                .collect(Collectors.joining()));
        assertThat(checked.report().rejected()).isEmpty();
        assertThat(checked.lines())
                .contains(
                        "VTBS 2023-05-17 temperature 30",
                        "VTBS 2023-05-17 visibility 7",
                        "VTBS 2023-05-17 cloud_cover 6");
        // Saturation pressures at 24 and 30 °C are 2.984 and 4.243 kPa (FAO-56, table 2.3).
        assertThat(checked.cell("2023-05-17", Variable.HUMIDITY).value()).isCloseTo(70.3, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AUTO 27010KT 1 1/2SM BR OVC004 M02/M02 A2992 RMK AO2 SCT 10SM | 2.414 | 8 | -2
            VRB02KT CAVOK 15/ Q1020 | 10 | 0 | 15
            00000KT 0350 R24/0600 FG VV/// 05/05 Q1020 | 0.35 | 8 | 5
            """)
    void metarCodes(String body, double km, double oktas, double celsius) {
        Map<Variable, Double> weather = MetarWeather.of(" " + body);
        assertThat(weather.get(Variable.VISIBILITY)).isCloseTo(km, within(0.001));
        assertThat(weather).containsEntry(Variable.CLOUD_COVER, oktas).containsEntry(Variable.TEMPERATURE, celsius);
    }

    @Test
    void geoJsonMayBeOneFeatureThatHasOnlyAnId() {
        assertThat(Checked.text("""
     {"type": "Feature", "id": 48376, "geometry": {"type": "Point", "coordinates": [99.12, 16.88]}, "properties": null}""").station("48376").position()).isEqualTo(new io.suriya.solar.Position(16.88, 99.12));
    }

    @Test
    void metarWithNoDateNeedsItsMonth() {
        String report = "METAR VTBS 170600Z 18008KT 9999 FEW020 30/24 Q1008\n";
        assertThatThrownBy(() -> Checked.text(report)).hasMessageContaining("--month");
        assertThat(Checked.text(report, "month", "2023-05").lines())
                .contains("VTBS 2023-05-17 temperature 30 incomplete");
        assertThat(Checked.text("2023/06/01 00:02\n" + report.replace("170600Z", "312350Z"))
                        .lines())
                .contains("VTBS 2023-05-31 temperature 30 incomplete");
    }
}
