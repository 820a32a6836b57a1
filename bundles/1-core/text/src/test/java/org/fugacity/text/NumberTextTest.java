package org.fugacity.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "1.23412, 0.0561, 1.234(56)",
        "12.34, 1.44, 12.3(1.4)",
        "-1234.5, 450, -1230(450)",
        "1.23e-7, 4.5e-8, 1.23(45)e-7",
        "1.0, 0.0996, 1.00(10)",
        "0.5, 0.2, 0.50(20)",
        "0, 1.3e-18, 0.0(1.3)e-18",
        "2.5, 1e-16, 2.5"
    })
    void anErrorHasTwoDigitsAndTheValueMatchesThem(double value, double error, String text) {
        assertEquals(text, NumberText.withError(value, error));
    }

    @Test
    void whatIsUnknownNeverLooksExact() {
        assertEquals("0.25", NumberText.of(Estimate.exact(0.25)));
        assertEquals("0.25(?)", NumberText.of(Estimate.withUnknownError(0.25, "one configuration")));
        assertEquals("", NumberText.of(Estimate.unknown()));
    }

    @Test
    void whatIsPrintedReadsBackWithinItsLastDigit() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-12, 12));
            double error = Math.abs(value) * Math.pow(10, random.nextDouble(-6, 2));
            String text = NumberText.withError(value, error);
            Uncertain read = Numbers.uncertain(text);
            assertEquals(value, read.value(), 0.051 * error, text);
            assertEquals(error, read.error(), 0.051 * error, text);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "183.4, 183.4", "300, 300", "0.123456789, 0.123457", "1e-8, 1e-8", "-2.5e9, -2.5e9"})
    void aPlainNumberIsShort(double value, String text) {
        assertEquals(text, NumberText.plain(value));
    }
}
