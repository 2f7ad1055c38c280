package dev.wright.table;

import dev.wright.table.Grid.Line;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file or sheet whose header is known but whose numbers are not yet read, since files that were
 * saved together may settle each other's decimal mark.
 */
public final class RawTable {
  private final Schema schema;
  private final Grid grid;
  private final Header header;

  private RawTable(Schema schema, Grid grid, Header header) {
    this.schema = schema;
    this.grid = grid;
    this.header = header;
  }

  /**
   * Reads a CSV file or a workbook, which messages call {@code file}.
   *
   * @param sheet the one to take if a workbook has it; else it is the one with this table's header
   */
  public static RawTable read(
      Path path, String file, String sheet, Schema schema, Problems problems) {
    if (!WorkbookFile.isNamedAsOne(path)) {
      return of(CsvFile.read(path, file, schema, problems), Place.of(file), schema, problems);
    }
    Optional<Grid> grid =
        WorkbookFile.read(path, file, problems, book -> book.onlyGrid(sheet, schema))
            .flatMap(found -> found);
    return of(grid, Place.of(file), schema, problems);
  }

  /** With no grid, a table at {@code place} that could not be read. */
  static RawTable of(Optional<Grid> found, Place place, Schema schema, Problems problems) {
    if (found.isEmpty()) {
      Grid empty = new Grid(place, ',', List.of(), new Line(0, List.of(), 0), List.of());
      return new RawTable(schema, empty, new Header(Map.of(), Map.of(), false));
    }
    Grid grid = found.get();
    Line top = grid.header();
    return new RawTable(
        schema, grid, Header.of(top.cells(), schema, grid.place(top), true, problems));
  }

  /** Reads the values. {@code savedWith} are the other files of the same case. */
  public Table toTable(Collection<RawTable> savedWith, Problems problems) {
    TableBuilder table = new TableBuilder(grid.place().file(), schema, problems);
    if (!header.usable()) {
      return table.missingRows().build();
    }
    if ((long) grid.body().size() * header.years().size() > CsvFile.MAX_ROWS) {
      problems.error(
          grid.place().problem("more than the limit of " + CsvFile.MAX_ROWS + " rows", ""));
      return table.missingRows().build();
    }
    for (Line line : grid.above()) {
      if (looksLikeData(line)) {
        table.missingRows();
        problems.error(
            grid.place(line)
                .problem("this row stands above the header", "Move the header to the top."));
      }
    }
    Cells.Convention convention =
        new FileConvention(
            evidence(), savedWith.stream().map(RawTable::evidence).toList(), problems);
    Alignment alignment = new Alignment(schema, grid, problems);
    for (Line line : grid.body()) {
      if (isComment(line) || line.cells().equals(grid.header().cells())) {
        continue;
      }
      if (!alignment.fits(line)) {
        table.missingRows();
        continue;
      }
      Place place = grid.place(line);
      table.add(
          header,
          place,
          (at, column, field) ->
              new Cells(column, place.atCell(at), field, problems)
                  .read(line.cell(at), line.kind(at), convention));
    }
    return table.build();
  }

  private FileConvention.Source evidence() {
    return new FileConvention.Source(grid.delimiter(), this::numberCells, this::markByTotal);
  }

  /** The decimal mark under which a column adds up to its total, if only one does. */
  private DecimalMark markByTotal() {
    for (Map.Entry<String, Integer> entry : header.columns().entrySet()) {
      double total = schema.column(entry.getKey()).total();
      if (total > 0 && !grid.place().inSheet()) {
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

  private List<String> numberCells() {
    List<String> cells = new ArrayList<>();
    for (Line line : grid.body()) {
      header.years().values().forEach(at -> cells.add(line.text(at)));
      header
          .columns()
          .forEach(
              (name, at) -> {
                if (schema.column(name).type() == Column.Type.NUMBERS) {
                  cells.addAll(Cells.items(line.text(at)));
                } else if (schema.column(name).isNumber()) {
                  cells.add(line.text(at));
                }
              });
    }
    return cells;
  }

  private boolean isComment(Line line) {
    return line.cells().size() == 1 && line.text(0).startsWith("#") && header.columns().size() > 1;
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
