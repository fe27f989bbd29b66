package org.hizir.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointTest {
    @Test
    void aDegreeOfLatitudeIs111Kilometres() {
        assertThat(new Point(40, 29).metersTo(new Point(41, 29))).isCloseTo(111_195, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0, 0", "0, 0.01, 90", "-0.01, 0, 180", "0, -0.01, 270"})
    void bearingsRunClockwiseFromNorth(double north, double east, double degrees) {
        assertThat(new Point(40, 29).bearingTo(new Point(40 + north, 29 + east)))
                .isCloseTo(degrees, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "41", "41,0,29,0", "kuzey,29", "91,29", "41,181", "NaN,29"})
    void whatIsNotAPointIsRefused(String text) {
        assertThatThrownBy(() -> Point.parse(text)).isInstanceOf(BadInputException.class);
    }
}
