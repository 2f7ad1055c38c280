package dev.wright.results;

import dev.wright.files.Refusal;
import dev.wright.files.ResultFormat;
import dev.wright.input.model.Case;
import dev.wright.solve.Outset;
import dev.wright.solve.Solver;
import dev.wright.solve.start.WarmStart;
import dev.wright.solve.start.WarmStartFile;
import dev.wright.table.Column;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a result folder as the start of another run. */
public final class StoredStart {
  private static final Schema BUILDS =
      Schema.of(
              Column.name("region"),
              Column.name("technology"),
              Column.year("year"),
              Column.number("new_gw", Range.ANY))
          .ignoringOtherColumns();

  private StoredStart() {}

  /**
   * The plans in these folders, for a run of this case.
   *
   * @throws dev.wright.table.InputException if a folder holds no plan
   */
  public static Outset outset(List<Path> folders, Case input, Consumer<String> warn) {
    if (!folders.isEmpty() && !Solver.isSearched(input)) {
      warn.accept(
          "This plan is made period by period, so there is no search to start from a stored plan.");
    }
    return Outset.from(folders.stream().map(folder -> read(folder, warn)).toList());
  }

  /** From its warm start, or else from its table of builds. */
  private static WarmStart read(Path folder, Consumer<String> warn) {
    ResultFormat.check(folder);
    Path file = folder.resolve(WarmStartFile.NAME);
    Optional<WarmStart> whole = WarmStartFile.read(file);
    if (whole.isPresent()) {
      return whole.get();
    }
    Path table = folder.resolve("capacity.csv");
    if (!Files.isRegularFile(table)) {
      throw Refusal.of(
          folder,
          Files.exists(folder)
              ? "not a result to start from: it has no capacity.csv"
              : "no such folder",
          "Name a folder that `wright run` wrote.");
    }
    List<WarmStart.Build> builds =
        Table.read(table, BUILDS).rows().stream()
            .map(
                row ->
                    new WarmStart.Build(
                        row.text("region"),
                        row.text("technology"),
                        row.integer("year"),
                        Math.max(0, row.number("new_gw"))))
            .toList();
    warn.accept(
        "%s %s, so the run starts from the builds in capacity.csv. It may end near that plan rather than at it."
            .formatted(file, Files.exists(file) ? "cannot be read" : "is missing"));
    return WarmStart.of(builds);
  }
}
