package dev.wright.odds;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.solve.NoPlanException;
import dev.wright.sweep.executor.Executor;
import dev.wright.sweep.executor.Experiment;
import dev.wright.sweep.executor.RunStore;
import dev.wright.sweep.executor.Scheduler;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.Json;
import dev.wright.table.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A case with the investors that a drawn future needs, and its futures. */
public record DrawnCase(CaseFiles files, Uncertainty uncertainty, Futures futures) {
  /** A longer view changes the world's plan little, and takes several times as long. */
  public static final int FORESIGHT_YEARS = 10;

  public static final Range DRAWS = Range.between(1, 2000);
  public static final int USUAL_DRAWS = 200;

  /** With market investors, who look so far ahead unless the case says how far. */
  public static DrawnCase of(CaseFiles typed, Path caseDir, int foresightYears, int seed) {
    ObjectNode patch = Json.object();
    patch
        .putObject("settings")
        .put("investors", "market")
        .put("foresight_years", typed.check().settings().foresightYears().orElse(foresightYears));
    CaseFiles files = typed.patched(patch, "the study of odds");
    Uncertainty uncertainty = Uncertainty.of(files, caseDir);
    return new DrawnCase(files, uncertainty, new Futures(uncertainty, files.check(), seed));
  }

  /** Throws a {@link NoPlanException} if no future has a plan. */
  public static void requireAPlan(List<SweepRun> runs) {
    if (SweepRun.solved(runs).isEmpty()) {
      throw new NoPlanException(
          NoPlanException.Reason.INFEASIBLE,
          "No future has a plan. In the first: " + runs.get(0).outcome().message());
    }
  }

  /** Solves the first so many futures; empty if some were left in a cluster's queue. */
  public Optional<List<SweepRun>> solve(
      int count, Path config, RunStore store, Executor executor, Consumer<String> log)
      throws IOException, InterruptedException {
    Scheduler scheduler =
        new Scheduler(new Experiment(files, config, "", ""), List.of(), store, executor, log);
    return scheduler.addFutures(IntStream.rangeClosed(1, count).mapToObj(futures::draw).toList())
        ? Optional.of(scheduler.runs())
        : Optional.empty();
  }
}
