package dev.wright.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * Writes UTF-8, comma-separated tables. Numbers read back exactly. Null, an empty optional and a
 * number that is not finite are blank. Text that a spreadsheet would run as a formula gets a
 * leading apostrophe, which the reader takes off again.
 */
public final class CsvWriter implements Closeable {
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+@-]");
  private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  private final BufferedWriter out;
  private final int width;

  /** Creates or replaces the file and writes its header. */
  public CsvWriter(Path path, List<String> header) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(path), UTF_8));
    width = header.size();
    row(header);
  }

  /** Writes a whole file. */
  public static void write(Path path, List<String> header, Iterable<? extends List<?>> rows)
      throws IOException {
    try (CsvWriter writer = new CsvWriter(path, header)) {
      for (List<?> row : rows) {
        writer.row(row);
      }
    }
  }

  /** Writes a table, without the optional columns that no row fills. */
  public static void write(Path path, Table table) throws IOException {
    List<String> header =
        table.schema().columns().stream()
            .filter(c -> c.needed() || table.rows().stream().anyMatch(row -> row.has(c.name())))
            .map(Column::name)
            .toList();
    write(
        path,
        header,
        table.rows().stream().map(row -> header.stream().map(row::text).toList()).toList());
  }

  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  public void row(List<?> cells) throws IOException {
    if (cells.size() != width) {
      throw new IllegalArgumentException("Expected " + width + " cells: " + cells);
    }
    for (int i = 0; i < width; i++) {
      String text = text(cells.get(i));
      // Excel splits at semicolons or tabs in some countries, which would start a new cell.
      CSVFormat format =
          text.indexOf(';') >= 0 || text.indexOf('\t') >= 0 ? QUOTED : CSVFormat.RFC4180;
      format.print(text, out, i == 0);
    }
    out.write('\n');
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Undoes what made a cell inert. */
  static String asTyped(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.text(number);
    }
    if (cell instanceof OptionalDouble number) {
      return Numbers.text(number.orElse(Double.NaN));
    }
    if (cell instanceof OptionalInt number) {
      return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
    }
    if (cell instanceof Optional<?> optional) {
      return text(optional.orElse(null));
    }
    String text = cell == null ? "" : cell.toString();
    return FORMULA.matcher(text).lookingAt() && !NEGATIVE.matcher(text).matches()
        ? "'" + text
        : text;
  }
}
