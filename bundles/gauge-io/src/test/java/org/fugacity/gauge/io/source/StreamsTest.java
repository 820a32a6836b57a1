package org.fugacity.gauge.io.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.source.MarkovStream;
import org.fugacity.api.source.NamedFile;
import org.fugacity.gauge.io.Formats;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "l.100 l.90 l.0110 : l.90 l.100 l.0110",
                "lb.10 la.20 la.3 : la.3 la.20 | lb.10",
                "s1.20 s2.10 s1.10 : s1.10 s1.20 | s2.10",
                "run2/c.1 run1/c.1 : run1/c.1 | run2/c.1",
                "c_100.f32 c_90.f32.gz : c_90.f32.gz c_100.f32",
                "c_100_b6.175 c_90_b6.175 : c_90_b6.175 c_100_b6.175",
                "l44b6600.100 l44b6175.100 : l44b6175.100 | l44b6600.100",
                "t100/links t90/links : t90/links t100/links",
                "hot cold : cold | hot",
                "c.100000000000000000000 c.9 : c.9 c.100000000000000000000"
            })
    void namesThatDifferInMoreThanTheTrajectoryAreOtherStreams(String names, String streams) {
        assertEquals(
                streams,
                MarkovStream.sort(List.of(names.split(" "))).stream()
                        .map(stream -> String.join(" ", stream.members()))
                        .collect(Collectors.joining(" | ")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "d/a/* : c.1 c.2",
                "d/a : c.1 c.2",
                "d/a/c.1 : c.1",
                "d/*/c.1 : a/c.1 b [x]/c.1",
                "d/b [x]/* : c.1",
                "d/a/c.{2,3};d/b [x]/c.?;d/a/c.2 : a/c.2 b [x]/c.1",
                "d/**/c.1 : a/c.1 a/deep/c.1 b [x]/c.1",
                "d/a/../a/.* : .hidden"
            })
    void aFilesNameIsItsPathFromTheLastFixedFolder(String patterns, String names) throws IOException {
        for (String name : List.of("d/a/c.1", "d/a/c.2", "d/a/.hidden", "d/a/deep/c.1", "d/b [x]/c.1")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        List<Glob> globs = Arrays.stream(patterns.split(";"))
                .map(pattern -> new Glob(folder, pattern))
                .toList();
        assertEquals(
                names,
                NamedFile.matching(globs, name -> true).stream()
                        .map(NamedFile::name)
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing*", "no/folder/*", "[unclosed", "nul\0"})
    void aPatternThatMatchesNothingIsNamed(String pattern) {
        Formats.assertSays(
                pattern,
                assertThrows(
                                InputException.class,
                                () -> NamedFile.matching(List.of(new Glob(folder, pattern)), name -> true))
                        .problem());
    }
}
