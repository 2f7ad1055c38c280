package dev.wright.report;

import static dev.wright.report.FindingWords.count;

import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseContents;
import dev.wright.page.PageTable;
import dev.wright.page.Section;
import dev.wright.page.Text;
import dev.wright.report.InputDifferences.Change;
import dev.wright.table.CsvWriter;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a run's scenario changed in its case. It is stored with the result, since the scenario's
 * file and the case may both be edited later.
 */
public final class ScenarioChanges {
  private static final String FILE = "changes.csv";
  private static final List<String> HEADER =
      List.of("file", "row", "column", "change", "base_value", "value");
  private static final String LEVER = "lever";
  private static final int MOST_LEVERS = 8;
  private static final int MOST_SPELT_OUT = 3;
  private static final int LONGEST_VALUE = 60;
  private static final int MOST_ROWS = 500;

  private final List<Change> changes;

  private ScenarioChanges(List<Change> changes) {
    this.changes = changes;
  }

  /** Compares files that have just been read under a scenario with the case itself. */
  public static Optional<ScenarioChanges> of(Path casePath, String scenario, CaseFiles files) {
    if (scenario.isBlank()) {
      return Optional.empty();
    }
    List<Change> changes = new ArrayList<>();
    files.levers().forEach(words -> changes.add(new Change("", "", "", "", LEVER, "", words)));
    changes.addAll(InputDifferences.between(CaseContents.read(casePath, new Problems()), files));
    return Optional.of(new ScenarioChanges(changes));
  }

  /** Adds them to a result folder, whose report is yet to be written. */
  public void writeTo(Path folder) {
    try (CsvWriter csv = new CsvWriter(folder.resolve(FILE), HEADER)) {
      for (Change change : changes) {
        csv.row(cells(change));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty for a run with no scenario, and for an older result, which does not say. */
  static Optional<ScenarioChanges> of(StoredResult result) {
    Path file = result.folder().resolve(FILE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    List<Change> changes =
        InputFile.read(file).rows().stream().map(ScenarioChanges::change).toList();
    return Optional.of(new ScenarioChanges(changes));
  }

  boolean isEmpty() {
    return changes.isEmpty();
  }

  Set<String> files() {
    return byFile().keySet();
  }

  String sentence(String scenario) {
    if (changes.isEmpty()) {
      return "The scenario " + scenario + " changes nothing in the case.";
    }
    List<String> levers =
        changes.stream().filter(change -> change.kind().equals(LEVER)).map(Change::is).toList();
    if (!levers.isEmpty()) {
      return "The scenario %s applies %s: %s%s. The section Scenario lists every input that differs."
          .formatted(
              scenario,
              count(levers.size(), "lever"),
              String.join(", ", levers.subList(0, Math.min(levers.size(), MOST_LEVERS))),
              levers.size() > MOST_LEVERS ? ", and more" : "");
    }
    if (files().size() > MOST_SPELT_OUT) {
      return "The scenario %s changes these inputs: %s. The section Scenario lists what differs."
          .formatted(
              scenario,
              files().stream().map(ScenarioChanges::name).collect(Collectors.joining(", ")));
    }
    return byFile().values().stream()
        .map(ScenarioChanges::words)
        .collect(Collectors.joining(" ", "The scenario " + scenario + " changes the case. ", ""));
  }

  /** The files with the fewest changes come first, so that a long one crowds none out. */
  Section section(String scenario) {
    List<List<String>> rows =
        byFile().values().stream()
            .sorted(Comparator.comparingInt(List::size))
            .flatMap(List::stream)
            .limit(MOST_ROWS)
            .map(ScenarioChanges::cells)
            .toList();
    return Section.of(
        "Scenario",
        Text.of(
            "Each setting and row that differs from the case as it stood when the run was made."
                + (changes.size() > MOST_ROWS
                    ? " The table has " + MOST_ROWS + " of them; " + FILE + " has them all."
                    : "")),
        new PageTable(
            "What " + scenario + " changes",
            List.of("File", "Row", "Column", "Change", "The case", "The scenario"),
            rows));
  }

  private Map<String, List<Change>> byFile() {
    return changes.stream()
        .collect(Collectors.groupingBy(Change::file, LinkedHashMap::new, Collectors.toList()));
  }

  /** Such as "In budgets, the row World, 2025, 2059 (emissions_mt 1000) is added." */
  private static String words(List<Change> own) {
    String file = own.get(0).file();
    boolean settings = file.equals(InputDifferences.SETTINGS);
    List<String> parts =
        settings || own.size() <= MOST_SPELT_OUT
            ? own.stream().map(ScenarioChanges::speltOut).toList()
            : own.stream().map(Change::kind).distinct().map(kind -> counted(own, kind)).toList();
    return "In " + name(file) + ", " + String.join("; ", parts) + ".";
  }

  private static String name(String file) {
    return file.equals(InputDifferences.SETTINGS)
        ? "settings"
        : file.replaceAll(".*/|\\.csv$", "").replace('_', ' ');
  }

  private static String speltOut(Change change) {
    if (!change.kind().equals("changed")) {
      String values = change.is().isEmpty() ? "" : " (" + change.is() + ")";
      return "the row " + change.row() + values + " is " + change.kind();
    }
    String what = change.column() + (change.row().isEmpty() ? "" : " of " + change.row());
    if (Math.max(change.was().length(), change.is().length()) > LONGEST_VALUE) {
      return what + " is changed";
    }
    return change.is().isEmpty()
        ? what + " is no longer set"
        : what + " is " + change.is() + (change.was().isEmpty() ? "" : ", not " + change.was());
  }

  private static String counted(List<Change> own, String kind) {
    long rows = own.stream().filter(c -> c.kind().equals(kind)).map(Change::row).distinct().count();
    return count((int) rows, "row") + (rows == 1 ? " is " : " are ") + kind;
  }

  private static List<String> cells(Change change) {
    return change.cells().subList(1, 1 + HEADER.size());
  }

  private static Change change(Row row) {
    return new Change(
        "",
        row.text("file"),
        row.text("row"),
        row.text("column"),
        row.text("change"),
        row.text("base_value"),
        row.text("value"));
  }
}
