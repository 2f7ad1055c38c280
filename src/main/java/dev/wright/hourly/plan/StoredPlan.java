package dev.wright.hourly.plan;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.results.ResultTable;
import dev.wright.results.ResultTables;
import dev.wright.table.InputException;
import dev.wright.table.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A result's case and tables. */
public final class StoredPlan {
  private final Path folder;
  private final CaseFiles files;
  private final Case input;
  private final ResultTables tables;

  private StoredPlan(Path folder) {
    this.folder = folder;
    tables = ResultTables.open(folder);
    files = CaseFiles.read(folder.resolve("inputs"), "");
    input = files.check();
  }

  /** Opens a result, or throws an {@link InputException} that says why the folder is not one. */
  public static StoredPlan open(Path folder) {
    ResultTables.require(folder, "summary.json", "inputs");
    return new StoredPlan(folder);
  }

  public Path folder() {
    return folder;
  }

  public CaseFiles files() {
    return files;
  }

  public Case input() {
    return input;
  }

  /** The years that the result's tables hold. */
  public List<Integer> years() {
    return input.settings().reportedYears();
  }

  /** Refuses a year that the result's tables do not hold. */
  public void require(int year) {
    if (!years().contains(year)) {
      throw new InputException(
          Place.of(folder.toString())
              .problem(
                  "the result has no plan for " + year,
                  "Choose from: "
                      + years().stream().map(String::valueOf).collect(Collectors.joining(", "))
                      + "."));
    }
  }

  public double capacityGw(int year, String region, String technology) {
    return Math.max(
        0, tables.amount(ResultTable.CAPACITY, "capacity_gw", year, region, technology));
  }

  public ResultTables tables() {
    return tables;
  }
}
