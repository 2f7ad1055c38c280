package dev.wright.table;

import dev.wright.table.Grid.Line;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a CSV file into cells, at the delimiter that makes most sense of a line near its top. */
public final class CsvFile {
  public static final int MAX_MEGABYTES = 64;
  public static final int MAX_ROWS = 1_000_000;
  public static final int MAX_COLUMNS = 2000;
  public static final int MAX_ROW_LENGTH = 1_000_000;
  public static final int MAX_CELLS = 12_000_000;

  private static final int MOST_SHARED_CELLS = 200_000;
  private static final int MAX_HEADER_LENGTH = 100_000;
  private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([^\"\\w])\"?[,;\\s]*");

  /** How large a file may be. */
  record Limits(int megabytes, int rows, int cells) {}

  /**
   * How to know the line that shows the delimiter.
   *
   * @param score how well a line's cells fit; 0 for not at all
   * @param suffices whether a score ends the search
   * @param absent the cause to give if no line fits
   */
  record Search(
      ToLongFunction<List<String>> score, LongPredicate suffices, String absent, String advice) {}

  private CsvFile() {}

  /** Reads a file that messages call {@code file}; empty after an error. */
  static Optional<Grid> read(Path path, String file, Schema schema, Problems problems) {
    Search header =
        new Search(
            schema::knownAmong,
            schema::isSurelyHeader,
            "found no header row",
            schema.headerAdvice());
    return read(path, file, header, new Limits(MAX_MEGABYTES, MAX_ROWS, MAX_CELLS), problems);
  }

  /** The same for any file, whose grid is parted at the line that the search finds. */
  static Optional<Grid> read(
      Path path, String file, Search search, Limits limits, Problems problems) {
    return TextFile.read(path, file, limits.megabytes(), problems)
        .flatMap(text -> parse(text, file, search, limits, problems));
  }

  private static Optional<Grid> parse(
      String text, String file, Search search, Limits limits, Problems problems) {
    List<String> top = text.lines().limit(Grid.MAX_LINES_ABOVE).toList();
    Matcher sep = SEP.matcher(top.isEmpty() ? "" : top.get(0));
    int first = sep.matches() ? 1 : 0;
    String delimiters = (first == 1 ? sep.group(1) : "") + ",;\t|";
    int headerAt = -1;
    char delimiter = ',';
    long best = 0;
    for (int at = first; at < top.size(); at++) {
      String line = withWrappedCells(top, at);
      for (int i = 0; i < delimiters.length(); i++) {
        char candidate = delimiters.charAt(i);
        // Only a line with more cells than the best so far can beat it.
        if (line.chars().filter(c -> c == candidate).count() >= best) {
          long known = search.score().applyAsLong(split(line, candidate));
          if (known > best) {
            best = known;
            headerAt = at;
            delimiter = candidate;
          }
        }
      }
      if (search.suffices().test(best)) {
        break;
      }
    }
    if (headerAt < 0) {
      problems.error(
          Place.of(file, 1)
              .problem(text.isBlank() ? "the file is empty" : search.absent(), search.advice()));
      return Optional.empty();
    }
    List<Line> above = new ArrayList<>();
    for (int at = first; at < headerAt; ) {
      String line = withWrappedCells(top.subList(0, headerAt), at);
      List<String> cells = split(line, delimiter);
      if (!cells.isEmpty()) {
        above.add(new Line(at + 1, cells, cells.size()));
      }
      at += Math.max(1, (int) line.lines().count());
    }
    int offset = top.stream().limit(headerAt).mapToInt(line -> line.length() + 1).sum();
    char chosen = delimiter;
    return records(
            withoutOddRemarks(text.substring(offset), chosen),
            chosen,
            Place.of(file, headerAt + 1),
            limits,
            problems)
        .map(
            lines ->
                new Grid(
                    Place.of(file), chosen, above, lines.get(0), lines.subList(1, lines.size())));
  }

  // A heading may hold a line break, inside quotes.
  private static String withWrappedCells(List<String> lines, int at) {
    StringBuilder joined = new StringBuilder();
    long quotes = 0;
    for (String line : lines.subList(at, lines.size())) {
      joined.append(line).append('\n');
      quotes += quotes(line);
      if (quotes % 2 == 0 || joined.length() > MAX_HEADER_LENGTH) {
        break;
      }
    }
    return quotes % 2 == 0 && !lines.get(at).startsWith("#") ? joined.toString() : lines.get(at);
  }

  private static long quotes(String line) {
    return line.chars().filter(c -> c == '"').count();
  }

  /** The text with each remark blanked whose quotes would upset the parser. */
  private static String withoutOddRemarks(String text, char delimiter) {
    if (!text.contains("\n#")) {
      return text;
    }
    StringBuilder kept = new StringBuilder(text.length());
    boolean inQuotes = false;
    for (String line : text.split("\n", -1)) {
      if (inQuotes || kept.isEmpty() || !isRemark(line, delimiter)) {
        kept.append(line);
        inQuotes = endsInQuotes(line, delimiter, inQuotes);
      }
      kept.append('\n');
    }
    return kept.toString();
  }

  // A row may start with # too, as #N/A does, but its quotes are in order.
  private static boolean isRemark(String line, char delimiter) {
    if (!line.startsWith("#") || quotes(line) == 0) {
      return false;
    }
    String beforeQuote = line.substring(0, line.indexOf('"'));
    return split(line, delimiter).size() == 1
        && split(beforeQuote, delimiter).stream().noneMatch(cell -> NumberText.of(cell).isNumber());
  }

  // A quote opens only at the start of a cell, or as the second of a doubled pair.
  private static boolean endsInQuotes(String line, char delimiter, boolean startsInQuotes) {
    boolean inQuotes = startsInQuotes;
    boolean mayOpen = !startsInQuotes;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      if (next == '"' && (inQuotes || mayOpen)) {
        inQuotes = !inQuotes;
        mayOpen = !inQuotes;
      } else if (!inQuotes) {
        mayOpen = next == delimiter || (mayOpen && next == ' ');
      }
    }
    return inQuotes;
  }

  private static Optional<List<Line>> records(
      String text, char delimiter, Place start, Limits limits, Problems problems) {
    Optional<String> exceeded = exceeded(text, delimiter, limits);
    if (exceeded.isPresent()) {
      problems.error(
          Place.of(start.file()).problem("more than the limit of " + exceeded.get(), ""));
      return Optional.empty();
    }
    List<Line> lines = new ArrayList<>();
    Map<String, String> shared = new HashMap<>();
    int line = start.line();
    RowReader reader = new RowReader(text);
    try (CSVParser parser = CSVParser.parse(reader, format(delimiter))) {
      for (CSVRecord record : parser) {
        reader.startRow();
        List<String> cells = cells(record);
        if (cells.size() > MAX_COLUMNS) {
          problems.error(
              Place.of(start.file(), line)
                  .problem("more than the limit of " + MAX_COLUMNS + " columns", ""));
          return Optional.empty();
        }
        if (!cells.isEmpty()) {
          // Names and sources repeat down a table; one copy of each keeps a large one small.
          if (shared.size() > MOST_SHARED_CELLS) {
            shared.clear();
          }
          cells.replaceAll(cell -> shared.computeIfAbsent(cell, same -> same));
          lines.add(new Line(line, List.copyOf(cells), record.size()));
        }
        line = start.line() + (int) parser.getCurrentLineNumber();
      }
      return Optional.of(lines);
    } catch (IOException | UncheckedIOException e) {
      problems.error(
          Place.of(start.file(), line)
              .problem(
                  reader.isOverlong()
                      ? "a quotation mark is not closed, or the row is longer than the limit of "
                          + MAX_ROW_LENGTH
                          + " characters"
                      : "a quotation mark is not closed, or text follows the closing one",
                  "Put the whole cell in quotes and double each quote inside it."));
      return Optional.empty();
    }
  }

  /** The limit that the text is beyond, found without the time and memory that parsing takes. */
  private static Optional<String> exceeded(String text, char delimiter, Limits limits) {
    int rows = 0;
    int cells = 0;
    boolean filled = false;
    for (int i = 0; i < text.length() && rows <= limits.rows() + 1; i++) {
      char next = text.charAt(i);
      if (next == delimiter || next == '\n') {
        cells++;
        filled &= next != '\n';
      } else if (!filled && next != ' ' && next != '"') {
        filled = true;
        rows++;
      }
    }
    if (rows > limits.rows() + 1) {
      return Optional.of(limits.rows() + " rows");
    }
    return cells > limits.cells() ? Optional.of(limits.cells() + " cells") : Optional.empty();
  }

  private static List<String> split(String line, char delimiter) {
    if (line.length() > MAX_HEADER_LENGTH) {
      return List.of();
    }
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(CsvFile::cells).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      // A title may hold a lone quotation mark.
      return List.of(line);
    }
  }

  private static List<String> cells(CSVRecord record) {
    int size = record.size();
    while (size > 0 && Names.tidy(record.get(size - 1)).isEmpty()) {
      size--;
    }
    List<String> cells = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      cells.add(CsvWriter.asTyped(record.get(i)));
    }
    return cells;
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }
}
