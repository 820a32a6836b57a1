package org.fugacity.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import picocli.CommandLine.Option;

/** The option that narrows a wide table. */
final class Columns {
    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description = "Only these columns, with their errors.")
    List<String> names = new ArrayList<>();

    Table select(Table table) {
        if (names.isEmpty()) {
            return table;
        }
        for (String name : names) {
            if (!table.columns().contains(name)) {
                throw new InputException(
                        "there is no column '" + name + "'", "Choose from " + String.join(", ", table.columns()) + ".");
            }
        }
        List<String> kept = names.stream()
                .flatMap(name -> Stream.of(name, name.equals("value") ? "error" : name + "_error"))
                .filter(table.columns()::contains)
                .distinct()
                .toList();
        return new Table(
                kept,
                IntStream.range(0, table.rows().size())
                        .mapToObj(row -> kept.stream()
                                .map(column -> table.cell(row, column))
                                .toList())
                        .toList());
    }
}
