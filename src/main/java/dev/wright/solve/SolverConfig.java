package dev.wright.solve;

import dev.wright.files.Bundle;
import dev.wright.files.Lookup;
import dev.wright.input.read.CaseFolder;
import dev.wright.lp.Mip;
import dev.wright.solve.problem.Instance;
import dev.wright.table.Column;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How hard to work, and with what. Effort is counted in LPs and nodes, never in seconds, so that a
 * run repeats exactly on any number of threads. Only CP-SAT's plan may vary with their number.
 *
 * @param timeLimitSeconds may be infinite
 * @param searchRounds the rounds of LPs for restarts; 0 leaves the first plan to the MILP
 * @param boundSolves the LPs a region for raising the bound; may be infinite
 * @param largeCaseGap the gap that a large case settles for; 0 if it gets the whole effort
 */
public record SolverConfig(
    String name,
    double gap,
    double timeLimitSeconds,
    int threads,
    int searchRounds,
    double boundSolves,
    Optional<Milp> milp,
    double largeCaseGap) {

  public static final Range GAP = Range.RATE;
  public static final Range SECONDS = Range.POSITIVE;
  public static final Range THREADS = Range.between(1, 1024);

  private static final String FOLDER = "solver-configs";
  private static final Range COUNT = Range.between(0, 1e7);

  /** The keys of a config's file. The reader and the reference both follow this. */
  public static final List<Column> KEYS =
      List.of(
          Column.text("description").optional().means("What it is for."),
          Column.number("gap", GAP)
              .optional("1e-6")
              .means("The relative optimality gap at which to stop."),
          Column.number("time_limit_seconds", SECONDS)
              .optional("none")
              .in("s")
              .means("When to stop."),
          Column.integer("threads", THREADS).optional("every core").means("LPs solved at once."),
          Column.integer("search_rounds", COUNT)
              .optional("0")
              .means("Rounds of LPs for the search's restarts."),
          Column.number("bound_solves", Range.NOT_NEGATIVE)
              .optional("0")
              .means("LPs in each region for the lower bound."),
          Column.number("large_case_gap", GAP)
              .optional("0")
              .means(
                  "If above 0, a large case ends its bound at this gap, and its restarts once they"
                      + " gain little."),
          Column.choice("milp.solver", List.of("scip", "cp-sat"))
              .optional("no MILP")
              .means("The MILP solver."),
          Column.choice("milp.over", List.of("model", "plans"))
              .optional("`model`")
              .means("The whole MILP, or a choice among the regional plans that the search met."),
          Column.number("milp.max_columns", Range.NOT_NEGATIVE)
              .optional("no limit")
              .means("A larger case skips the MILP."),
          Column.number("milp.max_binaries", Range.NOT_NEGATIVE)
              .optional("no limit")
              .means("So does one with more binaries."),
          Column.integer("milp.narrowing_solves", COUNT)
              .optional("0")
              .means("Rounds of LPs that first tighten the bounds on experience."),
          Column.text("milp.parameters")
              .optional()
              .means("A list of lines in the solver's own format."));

  /** So many LPs a region mean no limit but time. */
  private static final double LONG_PROOF = 1e6;

  /**
   * The stage that hands a MILP to a solver.
   *
   * @param solver {@code scip} or {@code cp-sat}
   * @param maxColumns larger cases skip the stage; may be infinite
   * @param maxBinaries so do those with more binaries left after narrowing; may be infinite
   * @param narrowingSolves the rounds of LPs spent on narrowing the ranges first
   * @param parameters in the solver's own format
   * @param overPlans whether it only chooses among the regional plans that the search has met
   */
  public record Milp(
      String solver,
      double maxColumns,
      double maxBinaries,
      int narrowingSolves,
      String parameters,
      boolean overPlans) {
    boolean isScip() {
      return solver.equals("scip");
    }

    private Milp onFewBinaries() {
      double most = isScip() ? Math.min(maxBinaries, MilpStage.FEW_BINARIES) : maxBinaries;
      return new Milp(solver, maxColumns, most, narrowingSolves, parameters, overPlans);
    }

    /** Of two lines for one of CP-SAT's parameters, the later stands. */
    private Milp onThreads(int threads) {
      String lines = isScip() ? parameters : parameters + "\nnum_workers: " + threads;
      return new Milp(solver, maxColumns, maxBinaries, narrowingSolves, lines, overPlans);
    }
  }

  /** One that gives a large case its whole effort. */
  public SolverConfig(
      String name,
      double gap,
      double timeLimitSeconds,
      int threads,
      int searchRounds,
      double boundSolves,
      Optional<Milp> milp) {
    this(name, gap, timeLimitSeconds, threads, searchRounds, boundSolves, milp, 0);
  }

  /** A config by its path, or by its name in the case's {@code solver-configs} or the bundled. */
  public static SolverConfig find(String nameOrFile, Path caseDir) {
    Path own = CaseFolder.home(caseDir).resolve(FOLDER);
    if (Files.isRegularFile(Path.of(nameOrFile))) {
      return read(Path.of(nameOrFile));
    }
    return Lookup.find(nameOrFile, own, caseDir, FOLDER)
        .map(SolverConfig::read)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no solver config or file \""
                        + nameOrFile
                        + "\". "
                        + Lookup.suggest(nameOrFile, caseDir, FOLDER, any -> true)));
  }

  public SolverConfig withGap(double asked) {
    return new SolverConfig(
        name,
        checked("The gap", asked, GAP),
        timeLimitSeconds,
        threads,
        searchRounds,
        boundSolves,
        milp,
        Math.min(asked, largeCaseGap));
  }

  public SolverConfig withTimeLimit(double seconds) {
    return new SolverConfig(
        name,
        gap,
        checked("The time limit", seconds, SECONDS),
        threads,
        searchRounds,
        boundSolves,
        milp,
        largeCaseGap);
  }

  public SolverConfig withThreads(int count) {
    return new SolverConfig(
        name,
        gap,
        timeLimitSeconds,
        (int) checked("The number of threads", count, THREADS),
        searchRounds,
        boundSolves,
        milp.map(stage -> stage.onThreads(count)),
        largeCaseGap);
  }

  /** With no restarts and no MILP, and so many LPs a region for the bound. */
  public SolverConfig withLpsAlone(double solves) {
    return new SolverConfig(name, gap, timeLimitSeconds, threads, 0, solves, Optional.empty());
  }

  /** The MILP stage, if it takes the whole model. */
  Optional<Milp> wholeMilp() {
    return milp.filter(stage -> !stage.overPlans());
  }

  /** Whether its work on this instance may end before its effort is spent or its gap proved. */
  boolean settlesOn(Instance instance) {
    return largeCaseGap > 0 && instance.isLarge();
  }

  /** Whether it works on the bound, and for a fixed effort rather than until its time is up. */
  boolean hasBriefBound() {
    return boundSolves > 0 && boundSolves < LONG_PROOF;
  }

  /** For one window of a plan, whose own bound would prove nothing about the whole. */
  SolverConfig withoutBound() {
    return new SolverConfig(
        name,
        gap,
        timeLimitSeconds,
        threads,
        searchRounds,
        0,
        hasBriefBound() ? milp.map(Milp::onFewBinaries) : milp,
        largeCaseGap);
  }

  private static double checked(String what, double value, Range range) {
    if (!range.contains(value)) {
      throw new InputException(
          what + " must be " + range + ", not " + value + ". " + range.hint(value));
    }
    return value;
  }

  public static SolverConfig read(Path file) {
    Problems problems = new Problems();
    JsonValue json = Json.read(file).withKeys(problems, keysUnder(""));

    int threads =
        json.get("threads").integer(THREADS, Runtime.getRuntime().availableProcessors(), problems);
    Optional<Milp> milp = Optional.empty();
    if (json.has("milp")) {
      JsonValue stage = json.get("milp").withKeys(problems, keysUnder("milp."));
      String solver = stage.get("solver").choice(List.of("scip", "cp-sat"), problems);
      String parameters =
          stage.has("parameters")
              ? stage.get("parameters").list(problems).stream()
                  .map(line -> line.text(problems))
                  .collect(Collectors.joining("\n"))
              : "";
      // The check loads the solvers, which a run on a bundled config may never need.
      if (!parameters.isEmpty()
          && !problems.hasErrors()
          && !file.startsWith(Bundle.solverConfigs())) {
        checkParameters(solver, parameters, stage.get("parameters"), problems);
      }
      milp =
          Optional.of(
              new Milp(
                  solver,
                  stage
                      .get("max_columns")
                      .number(Range.NOT_NEGATIVE, Double.POSITIVE_INFINITY, problems),
                  stage
                      .get("max_binaries")
                      .number(Range.NOT_NEGATIVE, Double.POSITIVE_INFINITY, problems),
                  stage.get("narrowing_solves").integer(COUNT, 0, problems),
                  solver.equals("cp-sat")
                      ? "num_workers: " + threads + "\n" + parameters
                      : parameters,
                  stage.has("over")
                      && stage
                          .get("over")
                          .choice(List.of("model", "plans"), problems)
                          .equals("plans")));
    }
    SolverConfig config =
        new SolverConfig(
            Lookup.nameOf(file),
            json.get("gap").number(GAP, 1e-6, problems),
            json.get("time_limit_seconds").number(SECONDS, Double.POSITIVE_INFINITY, problems),
            threads,
            json.get("search_rounds").integer(COUNT, 0, problems),
            json.get("bound_solves").number(Range.NOT_NEGATIVE, 0, problems),
            milp,
            json.get("large_case_gap").number(GAP, 0, problems));
    problems.throwIfAny();
    return config;
  }

  /** Names each line that the solver refuses, or else the list if they only clash together. */
  private static void checkParameters(
      String solver, String all, JsonValue list, Problems problems) {
    String id = solver.equals("scip") ? "SCIP" : "CP_SAT";
    Optional<String> objection = Mip.objection(id, all);
    if (objection.isEmpty()) {
      return;
    }
    String hint =
        "Write one parameter a line, as in "
            + (id.equals("SCIP") ? "\"limits/nodes = 100\"." : "\"num_workers: 1\".");
    for (JsonValue line : list.list(problems)) {
      String text = line.text(problems);
      Mip.objection(id, text)
          .map(why -> line.problem(solver + " does not accept \"" + text + "\": " + why, hint))
          .ifPresent(problems::error);
    }
    if (!problems.hasErrors()) {
      problems.error(list.problem(solver + " does not accept these: " + objection.get(), hint));
    }
  }

  private static String[] keysUnder(String prefix) {
    return KEYS.stream()
        .map(Column::name)
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()).replaceFirst("\\..*", ""))
        .distinct()
        .toArray(String[]::new);
  }
}
