package dev.wright.tools.validation;

import dev.wright.input.CaseFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs of the world case, each solved once. */
final class WorldRuns {
  static final String BASE = "";
  static final String CURRENT = "current-policies";
  static final String PLEDGES = "announced-pledges";

  private static final String VARIANTS = "src/tools/data/validation/runs/";
  private static final Path BRIEF_SEARCH = Path.of("src/tools/data/validation/brief-search.json");
  private static final Path NO_RESTARTS = Path.of("src/tools/data/validation/no-restarts.json");
  private static final Path SEARCH = Path.of("solver-configs/search.json");

  private final Path folder;
  private final Receipts receipts;
  private final Map<String, SolvedRun> solved = new HashMap<>();

  /** With {@code reuse}, a result in the folder is read if nothing that made it has changed. */
  WorldRuns(Path folder, boolean reuse) {
    this.folder = folder;
    receipts = new Receipts(reuse, Path.of("src/main"));
  }

  /** A shipped scenario, or the base case for the empty name. */
  SolvedRun of(String scenario) {
    return solve(name(scenario), scenario, usualSolver(scenario));
  }

  static String label(String scenario) {
    return scenario.isEmpty() ? "base" : "`" + scenario + "`";
  }

  /** A scenario with a patch from the validation resources on top. */
  SolvedRun variant(String scenario, String patch) {
    String before = scenario.isEmpty() ? "" : scenario + "+";
    return solve(before + patch, before + VARIANTS + patch + ".json", usualSolver(scenario));
  }

  /** The first local optimum that the search reaches. */
  SolvedRun withoutRestarts(String scenario) {
    return solve(name(scenario) + "+no-restarts", scenario, NO_RESTARTS);
  }

  /** The regions.csv of {@code wright stress} on one year of a scenario. */
  CsvRows stress(String scenario, int year, List<Path> hourly) {
    Path result = of(scenario).folder();
    Path out = folder.resolve("hours").resolve(name(scenario) + "-" + year);
    receipts.make(
        out,
        Receipts.digest(result)
            + " "
            + hourly.stream().map(Receipts::digest).collect(Collectors.joining(" ")),
        () -> {
          System.out.println("Stressing " + name(scenario) + " in " + year);
          SolvedRun.wright(
              Stream.concat(
                      Stream.of("stress", result.toString(), "--year=" + year, "--out=" + out),
                      hourly.stream().map(file -> "--hourly=" + file))
                  .toArray(String[]::new));
        });
    return CsvRows.read(out.resolve("regions.csv"));
  }

  private static String name(String scenario) {
    return scenario.isEmpty() ? "base" : scenario;
  }

  /** The earlier world is smaller, and its wave cases need the restarts. */
  private static Path usualSolver(String scenario) {
    return ShippedScenarios.isOfTodaysWorld(scenario) ? BRIEF_SEARCH : SEARCH;
  }

  private SolvedRun solve(String name, String scenario, Path solver) {
    return solved.computeIfAbsent(
        name,
        key -> {
          Path out = folder.resolve(name);
          String inputs = CaseFiles.read(Path.of("."), scenario).hash();
          receipts.make(
              out, inputs + " " + Receipts.digest(solver), () -> run(out, scenario, solver));
          return new SolvedRun(out);
        });
  }

  private static void run(Path out, String scenario, Path solver) {
    System.out.println("Solving " + out.getFileName());
    String option = "--solver=" + solver;
    requireWhole(
        scenario.isEmpty()
            ? SolvedRun.solve(out, "--case", ".", option)
            : SolvedRun.solve(out, scenario, "--case", ".", option));
  }

  /** A run that is cut short still writes a plan and exits 0. */
  static void requireWhole(SolvedRun run) {
    String cause = run.summary().path("stopped_by").asText();
    if (List.of("interrupt", "time_limit").contains(cause)) {
      throw new IllegalStateException(
          run.folder() + " was cut short (" + cause + "). Carry on with --reuse.");
    }
  }
}
