package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import dev.wright.table.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A table that is being worked out. */
final class DerivedTable {
  private final List<String> header;
  private final int digits;
  private final List<List<Object>> rows = new ArrayList<>();

  /** Numbers are written to five figures. The last column is {@code source}. */
  DerivedTable(String... columns) {
    this(5, columns);
  }

  DerivedTable(int digits, String... columns) {
    this.header = Stream.concat(Stream.of(columns), Stream.of(Schema.SOURCE)).toList();
    this.digits = digits;
  }

  void add(Object... cells) {
    rows.add(
        Stream.of(cells)
            .map(cell -> cell instanceof Double number ? Numbers.rounded(number, digits) : cell)
            .toList());
  }

  TextTable text() {
    List<TextTable.Line> lines = new ArrayList<>();
    for (List<Object> row : rows) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < header.size(); i++) {
        cells.put(
            header.get(i),
            row.get(i) instanceof Double number ? Numbers.text(number) : row.get(i).toString());
      }
      lines.add(new TextTable.Line(cells));
    }
    return new TextTable(header, lines);
  }

  void write(Path file) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    CsvWriter.write(file, header, rows);
  }
}
