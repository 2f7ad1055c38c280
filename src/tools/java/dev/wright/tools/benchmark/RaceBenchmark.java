package dev.wright.tools.benchmark;

import static dev.wright.tools.benchmark.BenchmarkTable.format;
import static dev.wright.tools.benchmark.BenchmarkTable.header;
import static dev.wright.tools.benchmark.BenchmarkTable.memory;
import static dev.wright.tools.benchmark.BenchmarkTable.row;
import static dev.wright.tools.benchmark.BenchmarkTable.seconds;

import dev.wright.solve.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Wright beside plain solvers on the same MILP, to a plan within 0.1% of the best of them all. */
final class RaceBenchmark {
  private static final String SMALL = "src/test/resources/cases/all-rules-1";
  private static final long SMALL_SECONDS = 30;

  /** On a large case, a rival may solve for so many times Wright's whole process. */
  private static final int TIMES_AS_LONG = 50;

  /** Time for a rival to build its model and to stop, on top of its limit. */
  private static final double GRACE_SECONDS = 60;

  private record Rival(String name, String solver, String parameters) {}

  private static final List<Rival> ON_SMALL =
      List.of(
          new Rival("SCIP", "SCIP", ""),
          new Rival("HiGHS", "HIGHS", "mip_rel_gap=1e-6"),
          new Rival(
              "CP-SAT",
              "CP_SAT",
              "mip_max_bound: 1e9 num_workers: 1 linearization_level: 2"
                  + " search_branching: LP_SEARCH cut_level: 0"));
  private static final List<Rival> ON_LARGE =
      List.of(
          new Rival("SCIP", "SCIP", "lp/pricing = q\npresolving/maxrounds = 0"),
          new Rival("HiGHS", "HIGHS", "mip_rel_gap=1e-6"),
          new Rival("CP-SAT", "CP_SAT", "mip_max_bound: 1e9 num_workers: 2"));

  private record Entry(String name, MeasuredRun run) {}

  private final String caseDir;
  private final String scenario;
  private final List<Entry> entries = new ArrayList<>();

  private RaceBenchmark(String caseDir, String scenario) {
    this.caseDir = caseDir;
    this.scenario = scenario;
  }

  static void small() throws IOException {
    RaceBenchmark race = new RaceBenchmark(SMALL, "");
    race.entries.add(new Entry("Wright", MeasuredRun.typical("--case", SMALL)));
    ON_SMALL.forEach(rival -> race.enter(rival, SMALL_SECONDS));
    race.print();
  }

  /** A gap that the first bound already proves ends Wright's run after its first descent. */
  static void large(String scenario) throws IOException {
    RaceBenchmark race = new RaceBenchmark(".", scenario);
    MeasuredRun brief = MeasuredRun.typical(scenario, "--gap", "0.1");
    race.entries.add(new Entry("Wright, `--gap 0.1`", brief));
    race.entries.add(new Entry("Wright", MeasuredRun.typical(scenario)));
    long limit = (long) Math.ceil(TIMES_AS_LONG * brief.process().seconds());
    ON_LARGE.forEach(rival -> race.enter(rival, limit));
    race.print();
  }

  private void enter(Rival rival, long limit) {
    MeasuredProcess child =
        MeasuredProcess.rival(
            limit + GRACE_SECONDS,
            caseDir,
            scenario,
            rival.solver(),
            rival.parameters(),
            "" + limit);
    boolean failed = child.exitCode() != 0 && child.seconds() < limit + GRACE_SECONDS;
    entries.add(
        new Entry(
            format("%s, %,d s allowed", rival.name(), limit)
                + (failed ? ", failed with exit code " + child.exitCode() : ""),
            new MeasuredRun(child, SolverTrace.ofRival(rival.solver(), child.lines()))));
  }

  private void print() {
    double best =
        entries.stream().mapToDouble(entry -> entry.run().end().costMillion()).min().orElseThrow();
    header("Solver", "Within 0.1%", "Final cost", "Bound", "Whole process", "Peak memory");
    for (Entry entry : entries) {
      MeasuredRun run = entry.run();
      Progress end = run.end();
      row(
          entry.name(),
          seconds(run.trace().secondsToNear(best)),
          Double.isFinite(end.costMillion()) ? format("%,.0f", end.costMillion()) : "no plan",
          Double.isFinite(end.boundMillion()) ? format("%,.0f", end.boundMillion()) : "none",
          format("%,.1f s", run.process().seconds()),
          memory(run.process()));
    }
  }
}
