package dev.wright.results;

import dev.wright.files.ResultFormat;
import dev.wright.input.model.Case;
import dev.wright.solve.Solver;
import dev.wright.solve.start.WarmStart;
import dev.wright.solve.start.WarmStartFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a result folder as the start of another run. */
public final class StoredStart {

  private StoredStart() {}

  /**
   * The plans in these folders, for a run of this case.
   *
   * @throws dev.wright.table.InputException if a folder holds no plan
   */
  public static List<WarmStart> plans(List<Path> folders, Case input, Consumer<String> warn) {
    if (!folders.isEmpty() && !Solver.isSearched(input)) {
      warn.accept(
          "This plan is made period by period, so there is no search to start from a stored plan.");
    }
    return folders.stream().map(folder -> read(folder, warn)).toList();
  }

  /** From its warm start, or else from its table of builds. */
  private static WarmStart read(Path folder, Consumer<String> warn) {
    ResultFormat.check(folder);
    Path file = folder.resolve(WarmStartFile.NAME);
    Optional<WarmStart> whole = WarmStartFile.read(file);
    if (whole.isPresent()) {
      return whole.get();
    }
    List<WarmStart.Build> builds =
        ResultTables.read(folder, ResultTable.CAPACITY, "region", "technology", "year", "new_gw")
            .stream()
            .map(
                row ->
                    new WarmStart.Build(
                        row.text("region"),
                        row.text("technology"),
                        row.integer("year"),
                        Math.max(0, row.number("new_gw"))))
            .toList();
    warn.accept(
        "%s %s, so the run starts from the new capacity in capacity.csv. It may end near that plan rather than at it."
            .formatted(file, Files.exists(file) ? "cannot be read" : "is missing"));
    return WarmStart.of(builds);
  }
}
