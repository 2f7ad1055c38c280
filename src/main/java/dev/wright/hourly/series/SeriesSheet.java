package dev.wright.hourly.series;

import dev.wright.table.InputException;
import dev.wright.table.Place;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The cells of a file of series, whose columns no schema can list.
 *
 * @param preamble the titles and comments above the header
 */
record SeriesSheet(
    String file, String preamble, char delimiter, List<String> header, List<SheetRow> rows) {
  private static final int MAX_MEGABYTES = 128;
  private static final int LINES_TO_SAMPLE = 200;
  private static final int MOST_SHARED_CELLS = 200_000;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern STARTS_AS_DATA =
      Pattern.compile("[+-]?[\\d.,]+|\\d+[-/.]\\d+[-/.]\\d.*");
  private static final Set<String> BLANKS =
      Set.of("", "-", "na", "n/a", "#n/a", "n/e", "nan", "null", "none");

  /** A row, and its line in the file. */
  record SheetRow(int line, List<String> cells) {
    String get(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  static SeriesSheet read(Path path) {
    String file = path.toString();
    Problems problems = new Problems();
    String text = TextFile.read(path, file, MAX_MEGABYTES, problems).orElse("");
    problems.throwIfAny();
    // Comments go first, since Renewables.ninja's hold stray quotation marks.
    int start = 0;
    int skipped = 0;
    while (text.startsWith("#", start) || text.startsWith("\"#", start)) {
      int end = text.indexOf('\n', start);
      start = end < 0 ? text.length() : end + 1;
      skipped++;
    }
    char delimiter = delimiter(text.substring(start));
    List<SheetRow> rows = parse(file, text.substring(start), delimiter, skipped);
    int first = 0;
    while (first < rows.size()
        && rows.get(first).cells().stream().noneMatch(STARTS_AS_DATA.asMatchPredicate())) {
      first++;
    }
    if (first == 0 || first == rows.size()) {
      throw new InputException(
          Place.of(file)
              .problem(
                  first == rows.size() ? "the file has no rows of numbers" : "found no header row",
                  "It needs a row of headings, such as time,load,pv,wind, and a row for each hour."));
    }
    StringBuilder preamble = new StringBuilder(text.substring(0, start));
    rows.subList(0, first - 1).forEach(row -> preamble.append(String.join(",", row.cells())));
    SeriesSheet sheet =
        new SeriesSheet(
            file,
            preamble.toString(),
            delimiter,
            rows.get(first - 1).cells(),
            rows.subList(first, rows.size()));
    sheet.checkWidths();
    return sheet;
  }

  /** The first column with one of these headings, or -1. */
  int column(String... headings) {
    return Stream.of(headings)
        .flatMapToInt(
            heading ->
                IntStream.range(0, header.size())
                    .filter(at -> SeriesName.key(header.get(at)).equals(heading)))
        .findFirst()
        .orElse(-1);
  }

  /** Whether most of the first cells that a column fills are numbers. */
  boolean holdsNumbers(int column) {
    return rows.stream()
            .map(row -> row.get(column))
            .filter(cell -> !isBlank(cell))
            .limit(LINES_TO_SAMPLE)
            .mapToInt(cell -> isNumber(cell) ? 1 : -1)
            .sum()
        > 0;
  }

  /** A column's numbers, with NaN for a blank. */
  double[] numbers(int column) {
    double[] numbers = new double[rows.size()];
    Map<String, Double> known = new HashMap<>();
    String comma = commaMeaning(column);
    for (int i = 0; i < numbers.length; i++) {
      SheetRow row = rows.get(i);
      numbers[i] = known.computeIfAbsent(row.get(column), cell -> number(row, column, comma));
    }
    return numbers;
  }

  InputException fault(SheetRow row, int column, String cause, String suggestion) {
    return new InputException(
        new Problem(
            Place.of(file, row.line()),
            "column " + (header.get(column).isEmpty() ? column + 1 : header.get(column)),
            row.get(column),
            cause,
            suggestion));
  }

  /** What to read a comma as: nothing where it can only part thousands, and else a point. */
  private String commaMeaning(int column) {
    boolean thousands =
        rows.stream()
            .map(row -> row.get(column))
            .filter(cell -> cell.indexOf(',') >= 0)
            .allMatch(Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?").asMatchPredicate());
    boolean points = rows.stream().anyMatch(row -> row.get(column).indexOf('.') >= 0);
    return thousands && (delimiter == ',' || points) ? "" : ".";
  }

  private double number(SheetRow row, int column, String comma) {
    String cell = row.get(column);
    if (isBlank(cell)) {
      return Double.NaN;
    }
    String plain = cell.replace(",", comma);
    if (!NUMBER.matcher(plain).matches() || Double.isInfinite(Double.parseDouble(plain))) {
      throw fault(row, column, "not a number", "Leave the cell blank if the value is missing.");
    }
    return Double.parseDouble(plain);
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell.replace(",", "")).matches();
  }

  private static boolean isBlank(String cell) {
    return BLANKS.contains(cell.toLowerCase(Locale.ROOT));
  }

  private void checkWidths() {
    for (SheetRow row : rows) {
      if (row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new InputException(
            Place.of(file, row.line())
                .problem(
                    "the row has more cells than the header has headings",
                    "If the numbers have decimal commas, part the cells with semicolons."));
      }
    }
  }

  /** The first of these that is in most lines; a comma last, as it may be the decimal mark. */
  private static char delimiter(String text) {
    List<String> top = text.lines().limit(LINES_TO_SAMPLE).toList();
    return Stream.of('\t', ';', '|')
        .filter(
            mark -> 2 * top.stream().filter(line -> line.indexOf(mark) >= 0).count() > top.size())
        .findFirst()
        .orElse(',');
  }

  private static List<SheetRow> parse(String file, String text, char delimiter, int linesAbove) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    List<SheetRow> rows = new ArrayList<>();
    Map<String, String> shared = new HashMap<>();
    int line = linesAbove + 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        String[] cells = record.values().clone();
        for (int i = 0; i < cells.length; i++) {
          // Values repeat down a file, and one copy of each keeps a large one small.
          if (shared.size() < MOST_SHARED_CELLS) {
            shared.putIfAbsent(cells[i], cells[i]);
          }
          cells[i] = shared.getOrDefault(cells[i], cells[i]);
        }
        if (!String.join("", cells).isEmpty() && !cells[0].startsWith("#")) {
          rows.add(new SheetRow(line, List.of(cells)));
        }
        line = linesAbove + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          Place.of(file, line)
              .problem("a quotation mark is not closed, or text follows the closing one", ""));
    }
    return rows;
  }
}
