package dev.wright.tools.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs of the world case, each solved once with the {@code search} config. */
final class WorldRuns {
  private static final String VARIANTS = "src/tools/data/validation/runs/";

  private final Path folder;
  private final boolean reuse;
  private final Map<String, SolvedRun> solved = new HashMap<>();

  /** With {@code reuse}, results already in the folder are read and not solved again. */
  WorldRuns(Path folder, boolean reuse) {
    this.folder = folder;
    this.reuse = reuse;
  }

  /** A shipped scenario, or the base case for the empty name. */
  SolvedRun of(String scenario) {
    return solve(scenario.isEmpty() ? "base" : scenario, scenario);
  }

  static String label(String scenario) {
    return scenario.isEmpty() ? "base (net zero)" : "`" + scenario + "`";
  }

  /** A scenario with a patch from the validation resources on top. */
  SolvedRun variant(String scenario, String patch) {
    String before = scenario.isEmpty() ? "" : scenario + "+";
    return solve(before + patch, before + VARIANTS + patch + ".json");
  }

  private SolvedRun solve(String name, String scenario) {
    return solved.computeIfAbsent(
        name,
        key -> {
          Path out = folder.resolve(name);
          if (reuse && Files.exists(out.resolve("summary.json"))) {
            return new SolvedRun(out);
          }
          System.out.println("Solving " + name);
          return scenario.isEmpty()
              ? SolvedRun.solve(out, "--case", ".", "--solver", "search")
              : SolvedRun.solve(out, scenario, "--case", ".", "--solver", "search");
        });
  }
}
