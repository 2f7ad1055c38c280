package dev.wright.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.read.CaseTable;
import dev.wright.solve.Solution;
import dev.wright.solve.start.WarmStartFile;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Table;
import dev.wright.threads.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A run's tables, inputs and summary in a folder, with what is in them, so that its report need not
 * read them back.
 *
 * @param inputs by their paths under {@code inputs}
 */
public record WrittenResult(
    Path folder, Case input, ResultTables tables, Map<String, Table> inputs) {

  /** {@code summary} is given the inputs as they are written. */
  static WrittenResult write(
      Path folder,
      Solution solution,
      ResultTables tables,
      CaseFiles typed,
      Function<CaseFiles, ObjectNode> summary)
      throws IOException {
    CaseFiles files = withReferencePrices(typed, solution);
    Map<String, Table> inputs = new TreeMap<>();
    Workers.run(
        2,
        List.of(
            () -> {
              tables.writeTo(folder);
              WarmStartFile.write(solution.warmStart(), folder.resolve(WarmStartFile.NAME));
            },
            () -> {
              files
                  .writeTo(folder.resolve("inputs"))
                  .forEach(table -> inputs.put(table.file(), files.table(table)));
              Json.write(folder.resolve("summary.json"), summary.apply(files));
            }));
    return new WrittenResult(folder, solution.input(), tables, inputs);
  }

  /**
   * The inputs with the reference prices that a first search supplied, so that they give this plan.
   */
  private static CaseFiles withReferencePrices(CaseFiles files, Solution solution) {
    Set<String> typed =
        files.table(CaseTable.REFERENCE_PRICES).rows().stream()
            .map(row -> Names.fold(row.text("curve")))
            .collect(Collectors.toSet());
    ObjectNode scenario = Json.object();
    ArrayNode rows =
        scenario
            .putArray("patches")
            .addObject()
            .put("table", CaseTable.REFERENCE_PRICES.file())
            .put("source", "Wright: the prices of a first search without the finance term")
            .putArray("add");
    for (Curve curve : solution.input().curves()) {
      if (!typed.contains(Names.fold(curve.id()))) {
        curve
            .referencePricePerKw()
            .points()
            .forEach(
                point ->
                    rows.addObject()
                        .put("curve", curve.id())
                        .put("year", point.year())
                        .put("price_per_kw", point.value()));
      }
    }
    return rows.isEmpty() ? files : files.patched(scenario, "the first search");
  }
}
