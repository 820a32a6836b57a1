package org.fugacity.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @ValueSource(strings = {"-0.5", "-.5", "-5e-1", "-5.D-01", "-5d-001", " \u22120.50\u00A0"})
    void everySpellingGivesTheSameNumber(String text) {
        assertEquals(-0.5, Numbers.real(text).orElseThrow());
        assertEquals(-0.5, Numbers.decimal(text).orElseThrow().doubleValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "NaN", "inf", "Infinity", "0x10", "1f", "1d", "1e", "1,5", "1 2", "1e999"})
    void whatIsNoFiniteDecimalNumberIsRefused(String text) {
        assertTrue(Numbers.real(text).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.1(4)e-05",
                "0.000091(4)",
                "9.1(0.4)D-5",
                "(9.1+/-0.4)e-05",
                "(9.1 ± 0.4)×10⁻⁵",
                "9.1e-05 +- 4e-06",
                "$\\left(9.1 \\pm 0.4\\right) \\times 10^{-5}$",
                "9.1(-3)(+5)e-5",
                "9.10(24)(32)e-5"
            })
    void soDoesEverySpellingOfAnError(String text) {
        assertEquals(9.1e-5, Numbers.uncertain(text).value(), 1e-19);
        assertEquals(0.4e-5, Numbers.uncertain(text).error(), 1e-19);
    }

    @ParameterizedTest
    @ValueSource(strings = {"np.float64(0.5)", "(0.5+0j)", "0.5+/-nan"})
    void pythonMayWrapANumberThatHasNoError(String text) {
        assertEquals(
                new Written(0.5, OptionalDouble.empty()), Numbers.written(text).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(0.5)", "(0.5+1j)", "1 000", "0.5(-1)", "0.5+/--1", "0.5+/-inf", "1.2.3(4)", "nan+/-nan"})
    void whatMayMeanSomethingElseIsNoNumber(String text) {
        assertTrue(Numbers.written(text).isEmpty());
    }

    @Test
    void aWholeNumberHasNoFractionAndFitsALong() {
        assertEquals(OptionalLong.of(1000), Numbers.whole("1e3"));
        assertEquals(OptionalLong.of(Long.MAX_VALUE), Numbers.whole("9223372036854775807"));
        assertEquals(OptionalLong.empty(), Numbers.whole("9223372036854775808"));
        assertEquals(OptionalLong.empty(), Numbers.whole("1.5"));
    }
}
