package dev.wright.table;

import dev.wright.table.Grid.Line;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A CSV file or sheet of time series. No schema can list its columns, so its header is known by the
 * dates or numbers below it. Cells and numbers are read as a case's are.
 */
public final class SeriesTable {
  public static final int MAX_MEGABYTES = 128;
  public static final int MAX_ROWS = 6_000_000;
  public static final int MAX_CELLS = 25_000_000;

  /** A workbook's shorter sheets are taken for notes. */
  private static final int LEAST_ROWS = 365;

  private static final String NO_VALUES = "the file has no rows of numbers";
  private static final String ADVICE =
      "It needs a row of headings, such as time,load,pv,wind, and a row for each hour.";
  private static final Column VALUE = Column.number("value", Range.ANY).optional();
  private static final Set<String> BLANKS =
      Set.of("", "-", "na", "n/a", "#n/a", "n/e", "nan", "null", "none");
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)\\d+[-/.]\\d+[-/.]\\d.*|\\d{8}[T: ].*|(\\p{L}+,? )?"
              + "(\\d\\d?\\.?[- /]?\\p{L}{3,9}\\.?[- /]?|\\p{L}{3,9}\\.? \\d\\d?,? )\\d\\d.*");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[\\[(]?([kmgt]wh?(/h)?|%|-|p\\.?u\\.?|cf|h|[kmg]w/[kmg]wp?)[\\])]?");

  private final Place place;
  private final char delimiter;
  private final String title;
  private final List<String> headings;
  private final List<Line> rows;
  private final FileConvention convention;

  /** Reads a CSV file, or each long sheet of a workbook. Doubts go to {@code problems}. */
  public static List<SeriesTable> read(Path path, Problems problems) {
    String file = path.toString();
    if (WorkbookFile.isNamedAsOne(path)) {
      List<SeriesTable> tables =
          WorkbookFile.read(path, file, problems, book -> sheets(book, file, problems))
              .orElse(List.of());
      problems.throwIfAny();
      return tables;
    }
    Optional<Grid> found =
        CsvFile.read(
            path,
            file,
            new CsvFile.Search(SeriesTable::countValues, score -> false, NO_VALUES, ADVICE),
            new CsvFile.Limits(MAX_MEGABYTES, MAX_ROWS, MAX_CELLS),
            problems);
    problems.throwIfAny();
    Grid grid = found.orElseThrow();
    List<Line> lines = new ArrayList<>(grid.above());
    lines.add(grid.header());
    lines.addAll(grid.body());
    return List.of(new SeriesTable(grid.place(), grid.delimiter(), lines, problems));
  }

  private static List<SeriesTable> sheets(WorkbookFile book, String file, Problems problems) {
    List<SeriesTable> tables = new ArrayList<>();
    for (String sheet : book.sheets()) {
      List<Line> lines = book.lines(sheet);
      if (lines.size() > LEAST_ROWS) {
        tables.add(new SeriesTable(book.place(sheet), ',', lines, problems));
      }
    }
    if (tables.isEmpty() && !problems.hasErrors()) {
      problems.error(
          Place.of(file).problem("no sheet has more than " + LEAST_ROWS + " rows", ADVICE));
    }
    return tables;
  }

  private SeriesTable(Place place, char delimiter, List<Line> lines, Problems problems) {
    this.place = place;
    this.delimiter = delimiter;
    List<Line> filled = lines.stream().filter(line -> !line.text(0).startsWith("#")).toList();
    Line typical =
        filled.subList(filled.size() / 2, filled.size()).stream()
            .filter(line -> line.cells().stream().anyMatch(SeriesTable::isValue))
            .findFirst()
            .orElseThrow(() -> new InputException(place.problem(NO_VALUES, ADVICE)));
    // The rows start where the first column of dates, or else of numbers, does.
    int key =
        IntStream.range(0, typical.cells().size())
            .filter(at -> isValue(typical.cell(at)))
            .boxed()
            .min(Comparator.comparing(at -> !isDate(typical.cell(at))))
            .orElseThrow();
    int first = 0;
    while (!startsRows(filled, first, typical, key)) {
      first++;
    }
    if (first == 0) {
      throw new InputException(place.problem("found no header row", ADVICE));
    }
    int top = first - 1;
    while (top > 0
        && isHeadingToo(filled.get(top - 1), filled.get(top), top < first - 1, typical, key)) {
      top--;
    }
    List<Line> header = filled.subList(top, first);
    title =
        lines.stream()
            .takeWhile(line -> line.number() < header.get(0).number())
            .map(line -> String.join(",", line.cells()))
            .collect(Collectors.joining("\n"));
    headings = joined(header, key);
    // Files that were joined end to end repeat their header.
    Set<List<String>> repeated = header.stream().map(Line::cells).collect(Collectors.toSet());
    rows = filled.stream().skip(first).filter(line -> !repeated.contains(line.cells())).toList();
    for (Line row : rows) {
      if (row.cells().size() > headings.size()) {
        throw new InputException(
            place
                .atLine(row.number())
                .problem(
                    "the row has more cells than the header has headings",
                    place.inSheet()
                        ? "Give each column a heading."
                        : "Give each column a heading. If the numbers have decimal commas, part the cells with semicolons."));
      }
    }
    Iterable<String> cells =
        () ->
            rows.stream()
                .flatMap(row -> IntStream.range(0, row.cells().size()).mapToObj(row::text))
                .iterator();
    convention =
        new FileConvention(
            new FileConvention.Source(delimiter, () -> cells, this::markByValues),
            List.of(),
            problems);
  }

  public Place place() {
    return place;
  }

  /** The lines above the header. */
  public String title() {
    return title;
  }

  /** One for each column. A header of several rows is joined downwards, without its units. */
  public List<String> headings() {
    return headings;
  }

  public int size() {
    return rows.size();
  }

  /** A row's line in the file. */
  public int line(int row) {
    return rows.get(row).number();
  }

  public String text(int row, int column) {
    return Names.tidy(rows.get(row).cell(column));
  }

  /** Whether a cell is empty, or holds a usual sign for a missing value. */
  public boolean isBlank(int row, int column) {
    String text = text(row, column);
    return text.length() <= 4 && BLANKS.contains(text.toLowerCase(Locale.ROOT));
  }

  /**
   * A cell's number, or NaN if it is blank.
   *
   * @throws InputException if it is neither
   */
  public double number(int row, int column) {
    Line line = rows.get(row);
    NumberText plain = NumberText.of(line.cell(column));
    if (plain.isNumber() && !plain.isAmbiguous() && Double.isFinite(plain.value())) {
      return plain.value();
    }
    if (isBlank(row, column)) {
      return Double.NaN;
    }
    Problems faults = new Problems();
    Object value =
        new Cells(VALUE, place.atLine(line.number()).atCell(column), field(column), faults)
            .read(line.cell(column), line.kind(column), convention);
    faults.throwIfAny();
    return value instanceof Double number ? number : Double.NaN;
  }

  /** A cell's whole number, in which a mark before three digits parts thousands; else NaN. */
  public double wholeNumber(int row, int column) {
    NumberText number = NumberText.of(rows.get(row).cell(column));
    double value =
        number.isAmbiguous() ? Math.max(number.withPoint(), number.withComma()) : number.value();
    return value == Math.rint(value) ? value : Double.NaN;
  }

  public InputException fault(String cause, String suggestion) {
    return new InputException(place.problem(cause, suggestion));
  }

  public InputException fault(int row, int column, String cause, String suggestion) {
    return new InputException(
        new Problem(
            place.atLine(line(row)).atCell(column),
            field(column),
            text(row, column),
            cause,
            suggestion));
  }

  /** Whether a text begins as a date does, in any order of day and month. */
  public static boolean isDate(String text) {
    return DATE.matcher(text).matches() && !NumberText.of(text).isNumber();
  }

  private String field(int column) {
    return "column " + (headings.get(column).isEmpty() ? column + 1 : headings.get(column));
  }

  /**
   * A series moves little from one row to the next, so 1.025 after 994 is a thousand. Commas in a
   * comma-separated file, with none that is surely decimal, part thousands too.
   */
  private DecimalMark markByValues() {
    DecimalMark found = DecimalMark.UNKNOWN;
    for (int column = 0; column < headings.size(); column++) {
      found = found.and(markByValues(column));
    }
    return found;
  }

  private DecimalMark markByValues(int column) {
    DecimalMark shown = DecimalMark.UNKNOWN;
    double before = Double.NaN;
    for (Line row : rows) {
      NumberText number = NumberText.of(row.text(column));
      if (number.mark() != DecimalMark.UNKNOWN) {
        return DecimalMark.UNKNOWN;
      }
      if (number.isAmbiguous()) {
        boolean comma = row.text(column).contains(",");
        double thousands = comma ? number.withPoint() : number.withComma();
        if (Math.abs(thousands) < 10 * before || (comma && delimiter == ',')) {
          shown = shown.and(comma ? DecimalMark.POINT : DecimalMark.COMMA);
        }
      }
      before = number.isAmbiguous() ? Double.NaN : number.value();
    }
    return shown;
  }

  // Under the wrong delimiter, a decimal comma leaves two halves that are numbers.
  private static long countValues(List<String> cells) {
    return cells.stream()
        .mapToLong(cell -> cell.contains(";") || cell.contains("\t") ? -1 : isValue(cell) ? 1 : 0)
        .sum();
  }

  private static boolean isValue(String cell) {
    return NumberText.of(cell).isNumber() || isDate(Names.tidy(cell));
  }

  // A title may be a year or a date, but then it stands alone above text.
  private static boolean startsRows(List<Line> lines, int at, Line typical, int key) {
    Line line = lines.get(at);
    return line.equals(typical)
        || (isValue(line.cell(key))
            && (line.cells().size() > 1 || isValue(lines.get(at + 1).cell(key))));
  }

  /** Whether the line above a row of headings holds headings too, and not a title. */
  private static boolean isHeadingToo(
      Line upper, Line lower, boolean several, Line typical, int key) {
    int width = typical.cells().size();
    List<String> below = IntStream.range(0, width).mapToObj(lower::cell).toList();
    boolean incomplete =
        several
            || below.contains("")
            || Set.copyOf(below).size() < width
            || below.stream().anyMatch(UNIT.asMatchPredicate());
    boolean full = upper.cells().size() >= Math.max(2, width);
    return upper.cell(key).isEmpty()
        ? full || upper.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
        : full && incomplete;
  }

  private static List<String> joined(List<Line> header, int key) {
    List<String> headings = new ArrayList<>();
    String merged = "";
    int width = header.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
    for (int at = 0; at < width; at++) {
      int column = at;
      // A cell that is merged over several columns has its text in the first.
      String upper = header.get(0).cell(at);
      merged = upper.isEmpty() && header.size() > 1 && at > key + 1 ? merged : upper;
      Stream<String> lower =
          header.stream()
              .skip(1)
              .map(line -> line.cell(column))
              .filter(UNIT.asMatchPredicate().negate());
      String heading = Stream.concat(Stream.of(merged), lower).collect(Collectors.joining(" "));
      headings.add(Names.tidy(heading.replaceAll("\\p{Cc}", " ")));
    }
    return List.copyOf(headings);
  }
}
