package org.fugacity.pipeline.results;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.LazyList;
import org.fugacity.api.Table;
import org.fugacity.text.Scratch;

/** Tables of texts and plain numbers whose rows are kept off the heap, for as long as the table is in use. */
final class ScratchTable {
    private static final byte REAL = 0;
    private static final byte WHOLE = 1;
    private static final byte TEXT = 2;

    private ScratchTable() {}

    static Table of(List<String> columns, Stream<List<Cell>> rows) {
        List<List<Cell>> kept = new Scratch().list(ScratchTable::encode, ScratchTable::decode);
        rows.forEachOrdered(kept::add);
        return new Table(columns, LazyList.of(kept.size(), kept::get), Map.of());
    }

    /** The rows of all these tables, each after its table's name. */
    static Table stacked(String key, Map<String, Table> tables) {
        List<String> columns = tables.values().stream()
                .flatMap(table -> table.columns().stream())
                .distinct()
                .toList();
        return of(
                Stream.concat(Stream.of(key), columns.stream()).toList(),
                tables.entrySet().stream()
                        .flatMap(table -> table.getValue().read().stream().map(row -> {
                            var cells = new ArrayList<>(List.of(Cell.of(table.getKey())));
                            columns.forEach(column -> cells.add(row.cell(column)));
                            return cells;
                        })));
    }

    private static ByteBuffer encode(List<Cell> row) {
        int most = 0;
        for (Cell cell : row) {
            most += 1
                    + Long.BYTES
                    + (cell instanceof Cell.Text text ? 3 * text.value().length() : 0);
        }
        ByteBuffer bytes = ByteBuffer.allocate(most);
        for (Cell cell : row) {
            if (cell instanceof Cell.Text text) {
                byte[] letters = text.value().getBytes(StandardCharsets.UTF_8);
                bytes.put(TEXT).putInt(letters.length).put(letters);
            } else if (cell instanceof Cell.Whole whole) {
                bytes.put(WHOLE).putLong(whole.value());
            } else {
                bytes.put(REAL).putDouble(cell.number().orElse(Double.NaN));
            }
        }
        return bytes;
    }

    private static List<Cell> decode(ByteBuffer bytes) {
        var row = new ArrayList<Cell>();
        while (bytes.hasRemaining()) {
            byte kind = bytes.get();
            if (kind == TEXT) {
                byte[] letters = new byte[bytes.getInt()];
                bytes.get(letters);
                row.add(Cell.of(new String(letters, StandardCharsets.UTF_8)));
            } else {
                row.add(kind == WHOLE ? Cell.of(bytes.getLong()) : Cell.of(bytes.getDouble()));
            }
        }
        return row;
    }
}
