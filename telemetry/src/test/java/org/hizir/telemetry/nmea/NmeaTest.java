package org.hizir.telemetry.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.hizir.base.Point;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.log.TrackLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaTest {
    private static final String RMC = "RMC,093000.25,A,4059.0760,N,02901.4640,E,20.0,,010326,,,A";

    private static String sentence(String body) {
        return String.format(Locale.ROOT, "$%s*%02X\r\n", body, body.chars().reduce(0, (sum, letter) -> sum ^ letter));
    }

    private static List<Reading> read(String... parts) {
        return TrackLog.read(
                        "log",
                        String.join("", parts).getBytes(StandardCharsets.ISO_8859_1),
                        LocalDate.parse("2020-01-01"))
                .readings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"GP", "GN", "BD"})
    void anyTalkerIsReadAndAnEmptyCourseIsUnknown(String talker) {
        assertThat(read(sentence(talker + RMC)))
                .containsExactly(new Reading(
                        Instant.parse("2026-03-01T09:30:00.250Z"), 40 + 59.076 / 60, 29 + 1.464 / 60, 37.04, null));
    }

    @Test
    void whatIsNoFixGivesNone() {
        assertThat(read(
                        sentence("GP" + RMC.replace(",A,4", ",V,4")),
                        sentence("GPGGA,093000.25,4059.0760,N,02901.4640,E,1,08"),
                        sentence("PG" + RMC),
                        sentence("GP" + RMC).replace("4059", "4159"),
                        "$GP" + RMC + "\r\n",
                        sentence("GPGGA,093001,4059.0760,N,02901.4640,E,0,00")))
                .isEmpty();
    }

    @Test
    void ggaAndGllServeWhereThereIsNoRmcAlsoAcrossMidnight() {
        assertThat(read(
                        sentence("GPGGA,235958,4059.0,N,02901.0,E,1,08"),
                                sentence("GPGGA,235959,4059.0,N,02901.0,E,1,08"),
                        sentence("GPRMC,235959,A,4059.0,N,02901.0,E,0,0,311299,,"),
                                sentence("GPGLL,4059.0,N,02901.0,E,000000,A")))
                .map(reading -> reading.time().toString())
                .containsExactly("1999-12-31T23:59:58Z", "1999-12-31T23:59:59Z", "2000-01-01T00:00:00Z");
    }

    @Test
    void anOldReceiverWithoutChecksumsIsRead() {
        assertThat(read("$GP" + RMC)).hasSize(1);
    }

    @Property(seed = "1", tries = 300)
    void aFixIsReadWhateverNoiseSurroundsIt(
            @ForAll @DoubleRange(min = -89, max = 89) @Scale(5) double lat,
            @ForAll @DoubleRange(min = -179, max = 179) @Scale(5) double lon,
            @ForAll @Size(max = 400) byte[] noise) {
        String place = String.format(
                Locale.ROOT,
                "%02d%08.5f,%s,%03d%08.5f,%s",
                (int) Math.abs(lat),
                Math.abs(lat) % 1 * 60,
                lat < 0 ? "S" : "N",
                (int) Math.abs(lon),
                Math.abs(lon) % 1 * 60,
                lon < 0 ? "W" : "E");
        String between = new String(noise, StandardCharsets.ISO_8859_1);

        assertThat(read(
                        " ",
                        between,
                        sentence("GNRMC,093000,A," + place + ",,,010326,,").strip(),
                        between))
                .singleElement()
                .satisfies(reading -> {
                    assertThat(reading.lat()).isCloseTo(lat, within(1e-6));
                    assertThat(reading.lon()).isCloseTo(lon, within(1e-6));
                });
    }

    @Test
    void damageWithARightChecksumNeverThrowsOrLeavesTheEarth() {
        Random random = new Random(1);
        for (int n = 0; n < 5000; n++) {
            StringBuilder body = new StringBuilder(
                    List.of("GP" + RMC, "GPZDA,093000,01,03,2026,,", "GPGLL,4059.0,N,02901.0,E,000000,A")
                            .get(n % 3));
            body.setCharAt(random.nextInt(body.length()), "0369,.-NSEAV".charAt(random.nextInt(12)));
            assertThat(read(sentence(body.substring(0, body.length() - random.nextInt(8)))))
                    .allMatch(reading -> Point.isLatitude(reading.lat()) && Point.isLongitude(reading.lon()));
        }
    }

    @Test
    void gpxIsReadAndItsFaultsAreNamed() {
        String gpx =
                "<?xml version=\"1.0\"?>\n<gpx xmlns=\"urn:x\"><metadata><time>2020-01-01T00:00:00Z</time></metadata><trk><trkseg>\n<trkpt lat=\"41\" lon=\"29\">"
                        + "<time>2026-03-01T12:30:00+03:00</time><extensions><speed>10</speed></extensions></trkpt></trkseg></trk></gpx>";

        assertThat(read(gpx)).containsExactly(new Reading(Instant.parse("2026-03-01T09:30:00Z"), 41, 29, 36.0, null));
        assertThatThrownBy(() -> read(gpx.substring(0, gpx.length() - 9)))
                .hasMessageContaining("line 3")
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> read(gpx.replace("2026-03-01T", ""))).hasMessageContaining("no readable time");
    }
}
