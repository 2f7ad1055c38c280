package dev.wright.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;

/** An open .xlsx workbook. A formula gives the value that was saved with it, and nothing is run. */
public final class WorkbookFile {
  public static final int MAX_MEGABYTES = 32;
  public static final int MAX_UNPACKED_MEGABYTES = 128;
  public static final int MAX_PARTS = 10_000;

  /** Spreadsheets show so many digits, and differ in how many more they save. */
  public static final int DIGITS = 15;

  private final String file;
  private final WorkbookArchive archive;
  private final WorkbookIndex index;
  private final Problems problems;

  private WorkbookFile(
      String file, WorkbookArchive archive, WorkbookIndex index, Problems problems) {
    this.file = file;
    this.archive = archive;
    this.index = index;
    this.problems = problems;
  }

  /** Whether a file's name ends as that of a workbook that can be read. */
  public static boolean isNamedAsOne(Path path) {
    return String.valueOf(path.getFileName()).matches("(?is).*\\.xls[xm]");
  }

  /**
   * What {@code use} takes from a workbook that messages call {@code file}; empty, after an error,
   * if it cannot be opened.
   */
  public static <T> Optional<T> read(
      Path path, String file, Problems problems, Function<WorkbookFile, T> use) {
    Place place = Place.of(file);
    try (WorkbookArchive archive = WorkbookArchive.open(path, place, problems).orElse(null)) {
      if (archive == null) {
        return Optional.empty();
      }
      Optional<Problem> refusal = archive.check(place);
      if (refusal.isPresent()) {
        problems.error(refusal.get());
        return Optional.empty();
      }
      Optional<String> main =
          archive.links("").stream()
              .map(WorkbookArchive.Link::part)
              .filter(part -> part.matches("(?i)xl/[^/]*\\.xml"))
              .findFirst();
      if (main.isEmpty()) {
        problems.error(
            place.problem("this is not an .xlsx workbook", WorkbookArchive.SAVE_AS_XLSX + "."));
        return Optional.empty();
      }
      WorkbookIndex index = new WorkbookIndex(archive, main.get());
      if (index.savedWithoutCalculating()) {
        problems.warn(
            place.problem(
                "calculation is set to manual, so formulas may give old values",
                "Set it to automatic and save."));
      }
      return Optional.of(use.apply(new WorkbookFile(file, archive, index, problems)));
    } catch (IOException | XMLStreamException e) {
      problems.error(damaged(place));
      return Optional.empty();
    }
  }

  /** The names of the sheets, but for the user's workings, whose names start with #. */
  public List<String> sheets() {
    return index.sheets().keySet().stream().filter(name -> !name.strip().startsWith("#")).toList();
  }

  /** The sheet with this name in any letter case, where a space may stand for an underscore. */
  public Optional<String> find(String name) {
    return sheets().stream()
        .filter(sheet -> Names.foldKeyword(sheet).equals(Names.foldKeyword(name)))
        .findFirst();
  }

  /** The place of a sheet, which need not exist. */
  public Place place(String sheet) {
    return Place.ofSheet(file, sheet);
  }

  /** The table on one of {@link #sheets}. */
  public RawTable table(String sheet, Schema schema) {
    Optional<Grid> grid = rows(sheet, problems).flatMap(rows -> rows.find(schema, problems));
    return RawTable.of(grid, place(sheet), schema, problems);
  }

  /** The filled rows of one of {@link #sheets}; none after an error. */
  List<Grid.Line> lines(String sheet) {
    return rows(sheet, problems).map(SheetGrid::lines).orElse(List.of());
  }

  /** The table of a workbook that stands for one CSV file; empty after an error. */
  Optional<Grid> onlyGrid(String preferred, Schema schema) {
    Optional<String> named = find(preferred).or(() -> onlyFilled(preferred, schema));
    return named
        .flatMap(sheet -> rows(sheet, problems))
        .flatMap(rows -> rows.find(schema, problems));
  }

  private Optional<String> onlyFilled(String preferred, Schema schema) {
    if (sheets().size() == 1) {
      return Optional.of(sheets().get(0));
    }
    Map<String, Boolean> fits = new LinkedHashMap<>();
    for (String sheet : sheets()) {
      Optional<SheetGrid> rows = rows(sheet, new Problems());
      if (!rows.map(SheetGrid::isEmpty).orElse(false)) {
        fits.put(sheet, rows.map(found -> found.holds(schema)).orElse(false));
      }
    }
    List<String> likely =
        fits.keySet().stream()
            .filter(sheet -> fits.size() == 1 || fits.getOrDefault(sheet, false))
            .toList();
    if (likely.size() == 1) {
      return Optional.of(likely.get(0));
    }
    problems.error(
        likely.isEmpty()
            ? Place.of(file).problem("no sheet has the table's header", schema.headerAdvice())
            : Place.of(file)
                .problem(
                    "the table could be on any of the sheets " + Names.list(likely),
                    (preferred.isEmpty() ? "Put" : "Name one of them " + preferred + ", or put")
                        + " # before the names of the others."));
    return Optional.empty();
  }

  private Optional<SheetGrid> rows(String name, Problems found) {
    String part = Objects.requireNonNull(index.sheets().get(name), name);
    try {
      return Optional.of(SheetGrid.read(archive, part, index, place(name)));
    } catch (InputException tooLarge) {
      tooLarge.problems().forEach(found::error);
    } catch (IOException
        | XMLStreamException
        | NumberFormatException
        | IndexOutOfBoundsException e) {
      found.error(damaged(place(name)));
    }
    return Optional.empty();
  }

  private static Problem damaged(Place place) {
    return place.problem(
        "the workbook is damaged, or in a form that Wright cannot read",
        "Open it in a spreadsheet and save it as a plain .xlsx workbook, or go back to an earlier copy.");
  }
}
