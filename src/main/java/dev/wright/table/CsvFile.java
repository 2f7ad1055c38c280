package dev.wright.table;

import dev.wright.table.Grid.Line;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file whose header is known but whose numbers are not yet read, since files that were saved
 * together may settle each other's decimal mark.
 */
public final class CsvFile {
  public static final int MAX_MEGABYTES = 64;
  public static final int MAX_ROWS = 1_000_000;
  public static final int MAX_COLUMNS = 2000;
  public static final int MAX_ROW_LENGTH = 1_000_000;
  public static final int MAX_CELLS = 12_000_000;

  private final String file;
  private final Schema schema;
  private final Grid grid;
  private final Header header;

  private CsvFile(String file, Schema schema, Grid grid, Header header) {
    this.file = file;
    this.schema = schema;
    this.grid = grid;
    this.header = header;
  }

  /** Reads a file that messages call {@code file}. */
  public static CsvFile read(Path path, String file, Schema schema, Problems problems) {
    Grid grid =
        TextFile.read(path, file, MAX_MEGABYTES, problems)
            .flatMap(text -> Grid.parse(text, file, schema, problems))
            .orElse(null);
    if (grid == null) {
      Grid empty = new Grid(',', List.of(), new Line(0, List.of(), 0), List.of());
      return new CsvFile(file, schema, empty, new Header(Map.of(), Map.of(), false));
    }
    Place place = Place.of(file, grid.header().number());
    return new CsvFile(
        file, schema, grid, Header.of(grid.header().cells(), schema, place, true, problems));
  }

  /** Reads the values. {@code savedWith} are the other files of the same case. */
  public Table toTable(Collection<CsvFile> savedWith, Problems problems) {
    if (!header.usable()) {
      return new Table(file, schema, List.of(), false);
    }
    if ((long) grid.body().size() * header.years().size() > MAX_ROWS) {
      problems.error(Place.of(file).problem("more than the limit of " + MAX_ROWS + " rows", ""));
      return new Table(file, schema, List.of(), false);
    }
    boolean whole = true;
    for (Line line : grid.above()) {
      if (looksLikeData(line)) {
        whole = false;
        problems.error(
            Place.of(file, line.number())
                .problem("this row stands above the header", "Move the header to the top."));
      }
    }
    Cells.Convention convention = new FileConvention(this, savedWith, problems);
    Alignment alignment = new Alignment(file, schema, grid, problems);
    List<Row> rows = new ArrayList<>();
    for (Line line : grid.body()) {
      if (!isComment(line) && !line.cells().equals(grid.header().cells())) {
        if (alignment.fits(line)) {
          addRows(line, convention, rows, problems);
        } else {
          whole = false;
        }
      }
    }
    Table table = new Table(file, schema, rows, whole);
    table.checkKeys(problems);
    return table;
  }

  char delimiter() {
    return grid.delimiter();
  }

  /** The decimal mark under which a column adds up to its total, if only one does. */
  DecimalMark markByTotal() {
    for (Map.Entry<String, Integer> entry : header.columns().entrySet()) {
      double total = schema.column(entry.getKey()).total();
      if (total > 0) {
        List<NumberText> numbers =
            grid.body().stream()
                .map(line -> NumberText.of(line.cell(entry.getValue())))
                .filter(NumberText::isNumber)
                .toList();
        // Near is enough: a wrong sum then gets its own, plainer error.
        boolean point =
            Math.abs(numbers.stream().mapToDouble(NumberText::withPoint).sum() / total - 1) < 0.5;
        boolean comma =
            Math.abs(numbers.stream().mapToDouble(NumberText::withComma).sum() / total - 1) < 0.5;
        if (point != comma) {
          return point ? DecimalMark.POINT : DecimalMark.COMMA;
        }
      }
    }
    return DecimalMark.UNKNOWN;
  }

  /** Everything typed where a number belongs. */
  List<String> numberCells() {
    List<String> cells = new ArrayList<>();
    for (Line line : grid.body()) {
      header.years().values().forEach(at -> cells.add(line.cell(at)));
      header
          .columns()
          .forEach(
              (name, at) -> {
                if (schema.column(name).type() == Column.Type.NUMBERS) {
                  cells.addAll(Cells.items(line.cell(at)));
                } else if (schema.column(name).isNumber()) {
                  cells.add(line.cell(at));
                }
              });
    }
    return cells;
  }

  private void addRows(Line line, Cells.Convention convention, List<Row> rows, Problems problems) {
    Place place = Place.of(file, line.number());
    @Nullable Object[] values = new Object[schema.columns().size()];
    header
        .columns()
        .forEach(
            (name, at) ->
                values[schema.position(name)] =
                    new Cells(schema.column(name), place, schema.field(name), problems)
                        .read(line.cell(at), convention));
    if (header.years().isEmpty()) {
      rows.add(new Row(schema, place, values));
      return;
    }
    Column column = schema.byYear().orElseThrow().optional();
    int before = rows.size();
    header
        .years()
        .forEach(
            (year, at) -> {
              Object value =
                  new Cells(column, place, "column " + year, problems)
                      .read(line.cell(at), convention);
              if (value != null) {
                rows.add(Row.underYear(schema, place, values, year, value));
              }
            });
    if (rows.size() == before) {
      problems.error(place.problem("no year has a value", "Fill one in, or delete the row."));
    }
  }

  private boolean isComment(Line line) {
    return line.cells().size() == 1 && line.cell(0).startsWith("#") && header.columns().size() > 1;
  }

  // Sorting a sheet with its header selected moves the header down among the rows.
  private boolean looksLikeData(Line line) {
    boolean anyNumber =
        header.years().values().stream().anyMatch(at -> NumberText.of(line.cell(at)).isNumber());
    for (Map.Entry<String, Integer> entry : header.columns().entrySet()) {
      Column column = schema.column(entry.getKey());
      String cell = line.cell(entry.getValue());
      boolean number = column.isNumber() && NumberText.of(cell).isNumber();
      if (column.needed() && (column.isNumber() ? !number : cell.isBlank())) {
        return false;
      }
      anyNumber |= number;
    }
    return anyNumber && !line.cell(0).startsWith("#");
  }
}
