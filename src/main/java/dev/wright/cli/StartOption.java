package dev.wright.cli;

import dev.wright.input.model.Case;
import dev.wright.report.Conversion;
import dev.wright.results.StoredStart;
import dev.wright.solve.Solution;
import dev.wright.solve.Solver;
import dev.wright.solve.start.WarmStart;
import dev.wright.table.NumberWords;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The stored result from which a command's solve starts. */
final class StartOption {
  @Option(
      names = "--from",
      paramLabel = "RESULT_DIR",
      description = "Start from this result's plan, and leave it only for a cheaper one.")
  @Nullable Path from;

  List<WarmStart> plans(Case input, Consumer<String> warn) {
    return StoredStart.plans(Stream.ofNullable(from).toList(), input, warn);
  }

  /** What came of the start, in a sentence; empty if the run had none. */
  String outcome(Solution solution, Conversion money) {
    if (from == null || !Solver.isSearched(solution.input())) {
      return "";
    }
    if (solution.startMillion().isEmpty()) {
      return "The plan in " + from + " is not feasible here, so the search began at its prices.";
    }
    double saved = solution.startMillion().getAsDouble() - solution.end().costMillion();
    return saved > 1e-10 * Math.abs(solution.end().costMillion())
        ? "This plan costs %s less than that in %s would here."
            .formatted(NumberWords.money(money.factor() * saved, money.to()), from)
        : "Nothing cheaper was found than the plan in " + from + ", so it stands.";
  }
}
