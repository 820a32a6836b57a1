package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Powers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunMomentsTest {
    private static final String TEXT = """
            ensemble,quantity,n,m,replica,value
            a,light,0,0,,2
            a,light,0,0,0,1
            a,light,0,0,1,3
            a,light,4,0,,
            a,chi_disconnected,0,0,,5
            a,chi_disconnected,0,0,0,7
            a,chi_disconnected,0,0,1,3
            """;

    @TempDir
    private Path folder;

    @Test
    void momentsComeBackWithTheirCorrelationsAndACutFileIsRefused() throws IOException {
        ChiralMoments moments = read(TEXT);
        assertEquals(
                -2,
                moments.disconnected().orElseThrow().covariance(moments.light().get(Powers.of(0, 0))),
                1e-14);
        assertFalse(moments.light().get(Powers.of(4, 0)).isKnown());
        assertThrows(InputException.class, () -> read(TEXT.replace("a,chi_disconnected,0,0,1,3\n", "")));
    }

    private ChiralMoments read(String text) throws IOException {
        var none = Coefficients.NONE;
        return new RunMoments(Files.writeString(folder.resolve(RunMoments.FILE), text), List.of("a"))
                .of("a", none)
                .orElseThrow();
    }
}
