package dev.wright;

import dev.wright.files.Bundle;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.report.ScenarioChanges;
import dev.wright.results.Results;
import dev.wright.results.StoredStart;
import dev.wright.solve.Progress;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A run to be made. Each setter returns this same object.
 *
 * <pre>{@code
 * Result result = Wright.world().scenario("quick").solve();
 * System.out.println(result.objectiveMillion() + " at a gap of " + result.gap());
 * result.write(Path.of("results", "quick"));
 * }</pre>
 *
 * <p>Bad input throws {@link dev.wright.table.InputException}, and a case with no plan {@link
 * dev.wright.solve.NoPlanException}.
 */
public final class Wright {
  private final Path caseDir;
  private String scenario = "";
  private String solver = "default";
  private List<Path> starts = List.of();
  private UnaryOperator<SolverConfig> overrides = config -> config;
  private BooleanSupplier stop = () -> false;
  private Consumer<Progress> listener = progress -> {};

  private Wright(Path caseDir) {
    this.caseDir = caseDir;
  }

  /** The bundled world case. */
  public static Wright world() {
    return new Wright(Bundle.worldCase());
  }

  /** The case in a folder, or in an .xlsx workbook. */
  public static Wright open(Path caseDir) {
    return new Wright(caseDir);
  }

  /** A scenario's name or file, or several joined by {@code +}. */
  public Wright scenario(String nameOrFile) {
    scenario = nameOrFile;
    return this;
  }

  /** A solver config's name or file. */
  public Wright solver(String nameOrFile) {
    solver = nameOrFile;
    return this;
  }

  /** The relative gap at which to stop, in place of the config's. */
  public Wright gap(double gap) {
    return override(config -> config.withGap(gap));
  }

  public Wright timeLimit(Duration limit) {
    return override(config -> config.withTimeLimit(limit.getSeconds() + limit.getNano() / 1e9));
  }

  public Wright threads(int threads) {
    return override(config -> config.withThreads(threads));
  }

  /** Starts from the plan in a result folder, and leaves it only for a cheaper one. */
  public Wright from(Path resultDir) {
    starts = List.of(resultDir);
    return this;
  }

  /** Asked often, from any thread; once it is true the run ends with its best plan so far. */
  public Wright stopWhen(BooleanSupplier condition) {
    stop = condition;
    return this;
  }

  /** Told, on the solving thread, of each new phase, cost and bound. */
  public Wright onProgress(Consumer<Progress> newListener) {
    listener = newListener;
    return this;
  }

  /** Solves and audits the case, and writes nothing. */
  public Result solve() {
    CaseFiles files = CaseFiles.read(caseDir, scenario);
    SolverConfig config = overrides.apply(SolverConfig.find(solver, caseDir));
    Case input = files.check();
    Optional<ScenarioChanges> changes = ScenarioChanges.of(caseDir, scenario, files);
    List<String> warnings = new ArrayList<>(input.warnings());
    SolveOptions options =
        SolveOptions.of(config)
            .from(StoredStart.plans(starts, input, warnings::add))
            .watched(stop, listener);
    return new Result(
        new Results(Solver.solve(input.withWarnings(warnings), options)), files, scenario, changes);
  }

  private Wright override(UnaryOperator<SolverConfig> change) {
    UnaryOperator<SolverConfig> earlier = overrides;
    overrides = config -> change.apply(earlier.apply(config));
    return this;
  }
}
