package org.fugacity.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

    @Test
    void aWholeNumberHasNoFractionAndFitsALong() {
        assertEquals(OptionalLong.of(1000), Numbers.whole("1e3"));
        assertEquals(OptionalLong.of(Long.MAX_VALUE), Numbers.whole("9223372036854775807"));
        assertEquals(OptionalLong.empty(), Numbers.whole("9223372036854775808"));
        assertEquals(OptionalLong.empty(), Numbers.whole("1.5"));
    }
}
