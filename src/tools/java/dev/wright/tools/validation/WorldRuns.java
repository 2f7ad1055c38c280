package dev.wright.tools.validation;

import dev.wright.input.CaseFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs of the world case, each solved once. */
final class WorldRuns {
  private static final String VARIANTS = "src/tools/data/validation/runs/";
  private static final String BRIEF_SEARCH = "src/tools/data/validation/brief-search.json";

  private final Path folder;
  private final boolean reuse;
  private final Map<String, SolvedRun> solved = new HashMap<>();

  /** With {@code reuse}, a result in the folder is read if its inputs have not changed since. */
  WorldRuns(Path folder, boolean reuse) {
    this.folder = folder;
    this.reuse = reuse;
  }

  /** A shipped scenario, or the base case for the empty name. */
  SolvedRun of(String scenario) {
    return solve(name(scenario), scenario);
  }

  static String label(String scenario) {
    return scenario.isEmpty() ? "base" : "`" + scenario + "`";
  }

  /** A scenario with a patch from the validation resources on top. */
  SolvedRun variant(String scenario, String patch) {
    String before = scenario.isEmpty() ? "" : scenario + "+";
    return solve(before + patch, before + VARIANTS + patch + ".json");
  }

  /** The regions.csv of {@code wright stress} on one year of a scenario. */
  CsvRows stress(String scenario, int year, Path hourly) {
    Path result = of(scenario).folder();
    Path out = folder.resolve("hours").resolve(name(scenario) + "-" + year);
    Path regions = out.resolve("regions.csv");
    if (!reuse || !newer(regions, result.resolve("summary.json")) || !newer(regions, hourly)) {
      System.out.println("Stressing " + name(scenario) + " in " + year);
      SolvedRun.wright(
          "stress", result.toString(), "--hourly=" + hourly, "--year=" + year, "--out=" + out);
    }
    return CsvRows.read(regions);
  }

  private static boolean newer(Path file, Path than) {
    return file.toFile().lastModified() > than.toFile().lastModified();
  }

  private static String name(String scenario) {
    return scenario.isEmpty() ? "base" : scenario;
  }

  private SolvedRun solve(String name, String scenario) {
    return solved.computeIfAbsent(
        name,
        key -> {
          Path out = folder.resolve(name);
          if (reuse && isCurrent(out, scenario)) {
            return new SolvedRun(out);
          }
          System.out.println("Solving " + name);
          // The earlier world is smaller, and its wave cases need the restarts.
          String solver = ShippedScenarios.isOfTodaysWorld(scenario) ? BRIEF_SEARCH : "search";
          return scenario.isEmpty()
              ? SolvedRun.solve(out, "--case", ".", "--solver", solver)
              : SolvedRun.solve(out, scenario, "--case", ".", "--solver", solver);
        });
  }

  /** Whether the folder holds a result of the scenario as it now stands. */
  static boolean isCurrent(Path result, String scenario) {
    return Files.exists(result.resolve("summary.json"))
        && new SolvedRun(result)
            .summary()
            .path("input_hash")
            .asText()
            .equals(CaseFiles.read(Path.of("."), scenario).hash());
  }
}
