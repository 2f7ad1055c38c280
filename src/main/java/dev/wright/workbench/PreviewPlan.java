package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.CaseFiles;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.start.WarmStart;
import dev.wright.table.Json;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One side of a preview: a case in few periods, and the cheapest plan found for it so far. */
final class PreviewPlan {
  private static final int EVERY_YEARS = 5;
  private static final int MOST_PERIODS = 15;
  private static final int FEWEST_PERIODS = 4;

  /** A plan that is cheaper by less than this share is the solver's rounding. */
  private static final double ROUNDING = 1e-8;

  private final CaseFiles files;
  private final String hash;
  private @Nullable Solution solution;
  private @Nullable PreviewFigures figures;
  private boolean searched;

  PreviewPlan(CaseFiles whole) {
    files = inFewPeriods(whole);
    hash = files.hash();
  }

  /** The same case, with no plan yet. */
  PreviewPlan(PreviewPlan other) {
    files = other.files;
    hash = other.hash;
  }

  static CaseFiles inFewPeriods(CaseFiles whole) {
    JsonNode settings = whole.settings();
    JsonNode years = settings.path("years");
    boolean thin =
        !settings.has("every_years")
            && years.size() > MOST_PERIODS
            && years.valueStream().filter(year -> year.asInt() % EVERY_YEARS == 0).count()
                >= FEWEST_PERIODS;
    var fewer = Json.object();
    fewer.putObject("settings").put("every_years", EVERY_YEARS);
    return thin ? whole.patched(fewer, "the preview's five-year periods") : whole;
  }

  boolean isOfSameCase(PreviewPlan other) {
    return hash.equals(other.hash);
  }

  boolean hasPlan() {
    return solution != null;
  }

  /** Whether a search can better the plan, which one that is made period by period cannot be. */
  boolean isSearchable() {
    return Solver.isSearched(files.check());
  }

  boolean awaitsSearch() {
    return isSearchable() && !searched;
  }

  /** The wider search. Of equally cheap plans it keeps the one that it has. */
  void search(SolverConfig config, List<PreviewPlan> starts, BooleanSupplier cancelled) {
    solve(config, starts, cancelled);
    searched = true;
  }

  /** Solves from these plans, and keeps the result if it is the first plan or a cheaper one. */
  PreviewPlan solve(SolverConfig config, List<PreviewPlan> starts, BooleanSupplier cancelled) {
    Solution next = solved(config, starts, cancelled);
    if (solution == null || saving(next) > ROUNDING) {
      solution = next;
      figures = null;
    }
    return this;
  }

  /** By how much another plan of the same case is cheaper, in millions; 0 if it is not. */
  double excessOver(PreviewPlan other) {
    return saving(other.plan()) > ROUNDING
        ? plan().end().costMillion() - other.plan().end().costMillion()
        : 0;
  }

  PreviewFigures figures() {
    if (figures == null) {
      figures = PreviewFigures.of(files, plan());
    }
    return figures;
  }

  /**
   * With no bound, which a preview does not show.
   *
   * @throws CancellationException if it was cancelled
   */
  private Solution solved(
      SolverConfig config, List<PreviewPlan> starts, BooleanSupplier cancelled) {
    List<WarmStart> plans = starts.stream().map(start -> start.plan().warmStart()).toList();
    try {
      Solution next =
          Solver.solve(
              files.check(),
              SolveOptions.of(config).from(plans).asPreview().watched(cancelled, progress -> {}));
      if (next.ending() == Solution.Ending.INTERRUPT) {
        throw new CancellationException();
      }
      return next;
    } catch (NoPlanException noPlan) {
      throw cancelled.getAsBoolean() ? new CancellationException() : noPlan;
    }
  }

  /** As a share of the cost. */
  private double saving(Solution next) {
    double cost = next.end().costMillion();
    return (plan().end().costMillion() - cost) / Math.max(Math.abs(cost), 1e-9);
  }

  private Solution plan() {
    return Objects.requireNonNull(solution);
  }
}
