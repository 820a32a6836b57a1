package org.fugacity.gauge.io.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.gauge.io.Formats;
import org.fugacity.recorded.Streams;
import org.fugacity.text.NamedFile;
import org.junit.jupiter.api.Test;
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
                "c.10.r0 c.20.r0 c.10.r1 c.20.r1 : c.10.r0 c.20.r0 | c.10.r1 c.20.r1",
                "c.10.r0 c.20.r1 : c.10.r0 | c.20.r1",
                "c.10.0 c.20.0 c.10.1 c.20.1 : c.10.0 c.20.0 | c.10.1 c.20.1",
                "c_1_0 c_2_0 c_3_0 c_1_1 c_2_1 : c_1_0 c_2_0 c_3_0 | c_1_1 c_2_1",
                "c.1.100 c.2.100 c.3.100 c.1.200 : c.1.100 c.1.200 | c.2.100 | c.3.100",
                "c.10.4711 c.20.4711 c.30.4790 : c.10.4711 c.20.4711 c.30.4790",
                "c.90.4790 c.100.4713 c.110.5002 : c.90.4790 c.100.4713 c.110.5002",
                "job7_c.10 job9_c.20 : job7_c.10 job9_c.20",
                "c.10.r0.j5 c.20.r0.j8 c.10.r1.j6 c.20.r1.j7 : c.10.r0.j5 c.20.r0.j8 | c.10.r1.j6 c.20.r1.j7",
                "H101r000n1 H101r000n2 H101r001n1 : H101r000n1 H101r000n2 | H101r001n1",
                "hot cold : cold | hot",
                "c.100000000000000000000 c.9 : c.9 c.100000000000000000000"
            })
    void namesThatDifferInMoreThanTheTrajectoryAreOtherStreams(String names, String streams) {
        assertEquals(
                streams,
                Streams.of(List.of(names.split(" "))).stream()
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

    @Test
    void aDoubtfulNameIsWarnedOfAndSettledByThePattern() {
        List<String> names = List.of("d/c.1.0", "d/c.2.0", "d/c.3.0.gz", "d/c.1.1", "d/c.2.1");
        var warnings = new ArrayList<String>();
        Streams.of(names, Optional.empty(), warnings::add);
        Formats.assertSays("d/c.#.0 (2 streams), but could be as in d/c.1.# (3 streams)", warnings.remove(0));
        assertEquals(2, Streams.of(names, Optional.of("c.#.*"), warnings::add).size());
        assertEquals(3, Streams.of(names, Optional.of("c.*.#"), warnings::add).size());
        assertEquals(1, Streams.of(names, Optional.of("c.#.%"), warnings::add).size());
        assertEquals(List.of(), warnings);
        assertThrows(SettingException.class, () -> Streams.of(names, Optional.of("conf.#"), warnings::add));
    }

    @Test
    void linkedFoldersAreSearchedOnceAndCirclesEnd() throws IOException {
        for (String name : List.of("data/own/c.1", "elsewhere/c.2", "c.3")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        Map<String, String> links = Map.of(
                "data/linked", "elsewhere", "data/alias", "data/own", "elsewhere/back", "data", "data/own/up", ".");
        for (var link : links.entrySet()) {
            Files.createSymbolicLink(folder.resolve(link.getKey()), folder.resolve(link.getValue()));
        }
        assertEquals(
                List.of("linked/c.2", "own/c.1"),
                NamedFile.matching(List.of(new Glob(folder, "data/**")), name -> true).stream()
                        .map(NamedFile::name)
                        .toList());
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
