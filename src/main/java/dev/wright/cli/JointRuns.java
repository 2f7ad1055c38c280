package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.input.CaseFiles;
import dev.wright.report.Conversion;
import dev.wright.report.ScenarioParts;
import dev.wright.results.Results;
import dev.wright.solve.Deadline;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.together.JointSolve;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The scenarios of {@code compare --solve}, each with the folder that it will be written to. */
final class JointRuns implements AutoCloseable {
  private final List<ScenarioRun> runs = new ArrayList<>();
  private final List<ResultFolder> folders = new ArrayList<>();
  private final PrintWriter err;

  /**
   * Checks every scenario. {@code base} is the case as it stands, unless a scenario has that name.
   */
  JointRuns(Path caseDir, List<String> typed, boolean wedges, PrintWriter err) {
    this.err = err;
    boolean named =
        CaseFiles.scenarios(caseDir).stream().anyMatch(one -> one.name().equals("base"));
    List<String> given =
        typed.stream().map(name -> name.equals("base") && !named ? "" : name).toList();
    List<String> all = wedges ? ScenarioParts.withSteps(given) : given.stream().distinct().toList();
    if (all.size() < 2) {
      throw new InputException(
          "A comparison needs two or more different scenarios. 'base' is the case as it stands.");
    }
    Map<String, ScenarioRun> checked = new HashMap<>();
    given.forEach(scenario -> checked.put(scenario, ScenarioRun.read(caseDir, scenario)));
    for (String scenario : all) {
      try {
        runs.add(checked.computeIfAbsent(scenario, step -> ScenarioRun.read(caseDir, step)));
      } catch (InputException invalid) {
        throw invalid.endingWith(
            scenario + " is solved only for the wedges. Leave it out with --no-wedges.");
      }
    }
    if (runs.stream().map(run -> run.input().settings().currency()).distinct().count() > 1) {
      throw new InputException(
          "The scenarios are in different currencies, so their costs cannot be compared.");
    }
  }

  String currency() {
    return runs.get(0).input().settings().currency();
  }

  /**
   * Claims the folders that {@code run} would use, or those of the same names under a parent.
   *
   * @param chosen if not empty, a folder for each scenario in turn
   */
  List<Path> claim(@Nullable Path parent, List<Path> chosen) throws IOException {
    Set<String> taken = new HashSet<>();
    for (ScenarioRun run : runs) {
      String name = run.name();
      for (int n = 2; !taken.add(Names.fold(ResultFolder.defaultFor(name).toString())); n++) {
        name = n + "-" + run.name();
      }
      Path out =
          parent == null ? null : parent.resolve(ResultFolder.defaultFor(name).getFileName());
      if (folders.size() < chosen.size()) {
        out = chosen.get(folders.size());
      }
      folders.add(Destination.claim(out, name, run.source("run"), err::println));
    }
    return folders.stream().map(ResultFolder::path).toList();
  }

  /** The folders that the results are in, and whether Ctrl-C cut the solving short. */
  record Solved(List<Path> folders, boolean stopped) {}

  Solved solve(
      SolverConfig config, double proofSolves, Deadline deadline, CtrlC ctrlC, Conversion money)
      throws IOException {
    List<JointSolve.Finisher> finishers;
    try (Ticker ticker = new Ticker(err)) {
      finishers =
          new JointSolve(config, deadline, ticker::update)
              .solve(
                  runs.stream()
                      .map(run -> new JointSolve.Entrant(run.name(), run.input()))
                      .toList(),
                  proofSolves);
    }
    boolean stopped = ctrlC.pressed();
    StringBuilder plans = new StringBuilder();
    for (int i = 0; i < runs.size(); i++) {
      plans
          .append(runs.get(i).files().hash())
          .append(finishers.get(i).solution().end().costMillion());
    }
    String group = UUID.nameUUIDFromBytes(plans.toString().getBytes(UTF_8)).toString();
    List<Path> written = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      ScenarioRun run = runs.get(i);
      Results results = new Results(finishers.get(i), group);
      run.write(results, folders.get(i).staging(), money);
      written.add(CtrlC.publish(folders.get(i), stopped, err));
      results.warnings().forEach(warning -> err.println("Warning: " + run.name() + ": " + warning));
    }
    return new Solved(written, stopped);
  }

  @Override
  public void close() {
    folders.forEach(ResultFolder::close);
  }
}
