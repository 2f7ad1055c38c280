package dev.wright.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final int MOST_FIELDS_KEPT = 10_000;

  private final BufferedWriter out;
  private final int width;
  private final StringBuilder line = new StringBuilder();

  /** Each text as it was printed, since names and sources repeat down a table. */
  private final Map<String, String> fields = new HashMap<>();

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
    write(path, table, table.filledColumns());
  }

  /** Writes these columns of a table. */
  public static void write(Path path, Table table, List<String> header) throws IOException {
    try (CsvWriter writer = new CsvWriter(path, header)) {
      @Nullable Object[] cells = new Object[header.size()];
      for (Row row : table.rows()) {
        for (int i = 0; i < cells.length; i++) {
          Object value = row.value(header.get(i));
          cells[i] = value instanceof List<?> ? row.text(header.get(i)) : value;
        }
        writer.row(cells);
      }
    }
  }

  /** The headings of a table that Wright wrote, and that a spreadsheet may since have saved. */
  public static List<String> header(Path path) {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8))) {
      return Arrays.stream(in.lines().findFirst().orElse("").split("[,;\t]", -1))
          .map(name -> Names.tidy(name.replace("\"", "")))
          .filter(name -> !name.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  public void row(List<?> cells) throws IOException {
    if (cells.size() != width) {
      throw new IllegalArgumentException("Expected " + width + " cells: " + cells);
    }
    line.setLength(0);
    for (int i = 0; i < width; i++) {
      Object cell = cells.get(i);
      String field =
          cell instanceof Double || cell instanceof Integer ? text(cell) : field(text(cell));
      line.append(i > 0 ? "," : field.isEmpty() ? "\"\"" : "").append(field);
    }
    out.append(line.append('\n'));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Undoes what made a cell inert. */
  static String asTyped(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** The text made inert, and quoted if it must be. */
  private String field(String text) throws IOException {
    String field = text.isEmpty() ? text : fields.get(text);
    if (field == null) {
      boolean formula = FORMULA.matcher(text).lookingAt() && !NEGATIVE.matcher(text).matches();
      // Excel splits at semicolons or tabs in some countries, which would start a new cell.
      CSVFormat format =
          text.indexOf(';') >= 0 || text.indexOf('\t') >= 0 ? QUOTED : CSVFormat.RFC4180;
      StringBuilder printed = new StringBuilder();
      format.print(formula ? "'" + text : text, printed, true);
      field = printed.toString();
      if (fields.size() < MOST_FIELDS_KEPT) {
        fields.put(text, field);
      }
    }
    return field;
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
    return cell == null ? "" : cell.toString();
  }
}
