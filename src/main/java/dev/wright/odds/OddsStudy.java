package dev.wright.odds;

import dev.wright.files.Destination;
import dev.wright.files.Lookup;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.files.Trees;
import dev.wright.input.CaseFiles;
import dev.wright.report.RunReport;
import dev.wright.report.ScenarioChanges;
import dev.wright.results.Results;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.sweep.SweepSetting;
import dev.wright.sweep.executor.Executor;
import dev.wright.sweep.executor.Experiment;
import dev.wright.sweep.executor.RunStore;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A study of odds, from its file to its results. */
public final class OddsStudy {
  public static final String METHOD = "odds";

  /**
   * What the command adds to the file. Each is empty if not given.
   *
   * @param scenario is applied after the file's own
   * @param against is applied in its place, to measure its effect
   */
  public record Choices(String scenario, String against, OptionalInt draws) {}

  private final OddsTerms terms;
  private final Path caseDir;
  private final String name;
  private final ResultSource source;

  /** Reads a study and checks it against its case. */
  public OddsStudy(Path file, Path caseDir, Choices choices) throws IOException {
    this.caseDir = caseDir;
    terms = new OddsTerms(file, caseDir, choices);
    name =
        SweepSetting.joined(Lookup.nameOf(file), SweepSetting.shortName(choices.scenario()))
            + (choices.against().isEmpty()
                ? ""
                : "-vs-" + SweepSetting.shortName(choices.against()));
    source = new ResultSource("study " + name, List.of(file, caseDir), "");
  }

  /**
   * Solves what is not yet solved, and writes the results; empty if runs were left in a queue.
   *
   * @throws NoPlanException if the case has no plan, or none of its futures has
   */
  public Optional<StudyReport> run(@Nullable Path out, Executor executor, Consumer<String> log)
      throws IOException, InterruptedException {
    try (ResultFolder folder = Destination.claim(out, name, source, log)) {
      RunStore store = new RunStore(folder.lasting("runs"));
      log.accept("The single run, with nothing uncertain.");
      Path plan = singleRun(store, executor);
      log.accept("The futures.");
      Optional<List<SweepRun>> runs =
          terms.own.solve(terms.draws, terms.config, store, executor, log);
      Optional<List<SweepRun>> others = Optional.of(List.of());
      if (terms.against.isPresent()) {
        log.accept("The same futures under " + terms.againstName + ".");
        others =
            terms
                .against
                .get()
                .solve(
                    terms.draws,
                    terms.config,
                    new RunStore(Files.createDirectories(store.folder().resolve("against"))),
                    executor,
                    log);
      }
      if (runs.isEmpty() || others.isEmpty()) {
        return Optional.empty();
      }
      Odds odds = new Odds(terms, runs.get(), others.get());
      DrawnCase.requireAPlan(runs.get());
      Trees.copy(plan, folder.staging().resolve("plan"));
      OddsWords words = new OddsWords(odds);
      OddsTables tables = new OddsTables(odds, words);
      tables.write(folder.staging());
      new OddsPage(odds, words, tables).page().write(folder.staging().resolve("report.html"));
      return Optional.of(
          new StudyReport(
              folder.publish(),
              words.title(),
              words.findings(),
              words.warnings(),
              RunStatus.FEASIBLE));
    }
  }

  private Path singleRun(RunStore store, Executor executor) throws IOException {
    CaseFiles files = terms.own.files();
    Path plan =
        store
            .folder()
            .resolve(
                "plan-" + new Experiment(files, terms.config, "", "").trial(Json.object()).key());
    if (!Files.exists(plan.resolve("summary.json"))) {
      int threads = executor instanceof Executor.Local local ? local.threads() : 1;
      Solution solution =
          Solver.solve(
              files.check(), SolveOptions.of(SolverConfig.read(terms.config).withThreads(threads)));
      RunReport.publish(
          new Results(solution),
          files,
          terms.scenario,
          ScenarioChanges.of(caseDir, terms.scenario, files),
          plan);
    }
    return plan;
  }
}
