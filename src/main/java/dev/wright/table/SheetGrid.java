package dev.wright.table;

import static dev.wright.table.WorkbookArchive.attribute;

import dev.wright.table.Grid.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The filled rows of one sheet, in which it finds a table. */
final class SheetGrid {
  private static final int LAST_COLUMN = 16_383;

  /** Cells that are joined. Rows count from 1, and columns from 0. */
  private record Merge(int top, int left, int bottom, int right) {}

  private final Place place;
  private final WorkbookIndex index;
  private final List<Line> lines = new ArrayList<>();
  private final List<Merge> merges = new ArrayList<>();
  private int number;
  private long cells;

  private SheetGrid(Place place, WorkbookIndex index) {
    this.place = place;
    this.index = index;
  }

  /** Throws an {@link InputException} if the sheet is too large. */
  static SheetGrid read(WorkbookArchive archive, String part, WorkbookIndex index, Place place)
      throws IOException, XMLStreamException {
    SheetGrid grid = new SheetGrid(place, index);
    archive.scan(
        part,
        tag -> {
          if (tag.getLocalName().equals("sheetData")) {
            WorkbookArchive.scanInside(tag, grid::readRow);
          } else if (tag.getLocalName().equals("mergeCell")) {
            String[] corners = attribute(tag, "ref").split(":", -1);
            String from = corners[0];
            String to = corners[corners.length - 1];
            grid.merges.add(new Merge(row(from), column(from), row(to), column(to)));
          }
        });
    return grid;
  }

  List<Line> lines() {
    return lines;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Whether some row could be the whole header of such a table. */
  boolean holds(Schema schema) {
    int at = headerAt(schema);
    return at >= 0
        && Header.of(lines.get(at).cells(), schema, place, true, new Problems()).usable();
  }

  /** The table; empty, after an error, if no row is like its header. */
  Optional<Grid> find(Schema schema, Problems problems) {
    int at = headerAt(schema);
    if (at < 0) {
      problems.error(
          place.problem(
              lines.isEmpty() ? "the sheet is empty" : "found no header row",
              schema.headerAdvice()));
      return Optional.empty();
    }
    Grid grid =
        new Grid(
            place, ',', lines.subList(0, at), lines.get(at), lines.subList(at + 1, lines.size()));
    checkHeadings(grid.header(), problems);
    checkMerges(grid, schema, problems);
    return Optional.of(grid);
  }

  // A row or a cell with no address follows the one before it.
  private void readRow(XMLStreamReader tag) throws XMLStreamException {
    String given = attribute(tag, "r");
    number = Math.max(number + 1, given.isEmpty() ? 0 : Integer.parseInt(given));
    List<String> texts = new ArrayList<>();
    List<CellKind> kinds = new ArrayList<>();
    int at = -1;
    while (tag.nextTag() == XMLStreamReader.START_ELEMENT) {
      if (!tag.getLocalName().equals("c")) {
        WorkbookArchive.scanInside(tag, extension -> {});
        continue;
      }
      String address = attribute(tag, "r");
      at = address.isEmpty() ? at + 1 : column(address);
      SheetCell cell = SheetCell.read(tag, index);
      if (cell.text().isEmpty()) {
        continue;
      }
      if (at >= CsvFile.MAX_COLUMNS) {
        throw beyond(place.atLine(number).atCell(at), CsvFile.MAX_COLUMNS + " columns");
      }
      if (cell.text().length() > SheetText.MAX_LENGTH) {
        throw beyond(place.atLine(number).atCell(at), SheetText.MAX_LENGTH + " characters");
      }
      while (texts.size() <= at) {
        texts.add("");
        kinds.add(CellKind.TEXT);
      }
      texts.set(at, cell.text());
      kinds.set(at, cell.kind());
    }
    if (!texts.isEmpty()) {
      lines.add(new Line(number, List.copyOf(texts), texts.size(), List.copyOf(kinds)));
      cells += texts.size();
    }
    if (lines.size() > CsvFile.MAX_ROWS) {
      throw beyond(place, CsvFile.MAX_ROWS + " rows");
    }
    if (cells > CsvFile.MAX_CELLS) {
      throw beyond(place, CsvFile.MAX_CELLS + " cells");
    }
  }

  private static InputException beyond(Place where, String limit) {
    return new InputException(where.problem("more than the limit of " + limit, ""));
  }

  private static int row(String address) {
    return Integer.parseInt(address.replaceFirst("^[A-Z]+", ""));
  }

  private static int column(String address) throws XMLStreamException {
    int column = -1;
    for (int at = 0; at < Math.min(4, address.length()) && address.charAt(at) >= 'A'; at++) {
      column = (column + 1) * 26 + address.charAt(at) - 'A';
    }
    if (column < 0 || column > LAST_COLUMN) {
      throw new XMLStreamException("No sheet has a cell " + address);
    }
    return column;
  }

  private int headerAt(Schema schema) {
    int found = -1;
    long best = 0;
    int searched = Math.min(lines.size(), Grid.MAX_LINES_ABOVE);
    for (int at = 0; at < searched && !schema.isSurelyHeader(best); at++) {
      long known = schema.knownAmong(lines.get(at).cells());
      if (known > best) {
        best = known;
        found = at;
      }
    }
    return found;
  }

  // A year that a broken formula should have given would else be passed over as an unknown column.
  private void checkHeadings(Line header, Problems problems) {
    for (int at = 0; at < header.cells().size(); at++) {
      header
          .kind(at)
          .fault(place.atLine(header.number()).atCell(at), "", header.cell(at), false)
          .ifPresent(problems::error);
    }
  }

  // Merged cells seem to share a value that only the first of them holds.
  private void checkMerges(Grid grid, Schema schema, Problems problems) {
    if (merges.isEmpty()) {
      return;
    }
    Header header = Header.of(grid.header().cells(), schema, place, true, new Problems());
    List<Integer> valued =
        Stream.concat(
                header.columns().entrySet().stream()
                    .filter(
                        column -> !List.of(Schema.SOURCE, Schema.NOTE).contains(column.getKey()))
                    .map(Map.Entry::getValue),
                header.years().values().stream())
            .toList();
    Map<Integer, Line> body =
        grid.body().stream().collect(Collectors.toMap(Line::number, line -> line));
    for (Merge merge : merges) {
      Line line = body.get(merge.top());
      if (line != null
          && !line.cell(merge.left()).isEmpty()
          && !line.text(0).startsWith("#")
          && valued.stream().anyMatch(at -> at >= merge.left() && at <= merge.right())) {
        problems.error(
            new Problem(
                grid.place(line).atCell(merge.left()),
                "",
                line.cell(merge.left()),
                "the cell is merged with those up to "
                    + Place.letters(merge.right())
                    + merge.bottom(),
                "Unmerge them, and give each its own value."));
      }
    }
  }
}
