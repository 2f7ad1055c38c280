package dev.wright.report;

import dev.wright.table.Column;
import dev.wright.table.CsvWriter;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A table of a result's inputs, as text. It is read by its own header and not by today's schema,
 * since another version of Wright may have stored it.
 */
record InputFile(List<String> header, List<Row> rows) {
  static final InputFile NONE = new InputFile(List.of(), List.of());

  private static final Set<String> KEYS =
      Set.of(
          "region",
          "technology",
          "curve",
          "slice",
          "limit",
          "label",
          "year",
          "from",
          "to",
          "from_year");

  /** Every table under a result's inputs, by its path there. */
  static Map<String, InputFile> all(Path inputs) {
    Map<String, InputFile> files = new TreeMap<>();
    for (String folder : List.of("data", "regions")) {
      try (Stream<Path> paths = Files.list(inputs.resolve(folder))) {
        for (Path path : paths.toList()) {
          String name = String.valueOf(path.getFileName());
          if (name.endsWith(".csv") && !name.startsWith(".")) {
            files.put(folder + "/" + name, read(path));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }

  /** The same for tables that have just been written there. */
  static Map<String, InputFile> all(Map<String, Table> written) {
    Map<String, InputFile> files = new TreeMap<>();
    written.forEach(
        (name, table) -> files.put(name, new InputFile(table.filledColumns(), table.rows())));
    return files;
  }

  /**
   * The columns that say which row this is. A technology's fuel is only a property of it, as is the
   * last year of a limit.
   */
  List<String> keyColumns() {
    return header.stream()
        .filter(
            name ->
                switch (name) {
                  case "fuel" -> !header.contains("technology");
                  case "until_year" -> header.contains("from_year");
                  default -> KEYS.contains(name);
                })
        .toList();
  }

  static InputFile read(Path path) {
    List<String> header = CsvWriter.header(path);
    Schema schema = Schema.of(header.stream().map(name -> Column.text(name).optional()).toList());
    return new InputFile(header, Table.read(path, schema).rows());
  }
}
