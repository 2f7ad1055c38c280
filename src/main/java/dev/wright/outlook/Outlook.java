package dev.wright.outlook;

import dev.wright.outlook.ladder.LadderReport;
import dev.wright.outlook.ladder.TakeOffReport;
import dev.wright.results.Standing;
import dev.wright.sweep.support.SupportAnswer;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a market study found. */
record Outlook(
    StudyTerms terms,
    PlannerRun plan,
    ShareRange range,
    SupportAnswer support,
    List<Tried> tried,
    LadderReport ladder,
    Optional<TakeOffReport> odds) {

  /**
   * One run with a planner.
   *
   * @param standing null if there is no plan
   * @param messages why not, or else the run's warnings
   */
  record PlannerRun(
      @Nullable Standing standing, boolean optimal, double gap, List<String> messages) {
    static PlannerRun without(RuntimeException why) {
      String message = String.valueOf(why.getMessage()).replaceAll("\\s+", " ");
      return new PlannerRun(null, false, Double.NaN, List.of(message));
    }

    Optional<Standing> found() {
      return Optional.ofNullable(standing);
    }

    /** In the last reported period; like the next two, NaN with no plan. */
    double share() {
      return found().map(each -> each.last().share()).orElse(Double.NaN);
    }

    double capacityGw() {
      return found().map(each -> each.last().capacityGw()).orElse(Double.NaN);
    }

    double overFloor() {
      return found().flatMap(Standing::best).map(Standing.Worth::overFloor).orElse(Double.NaN);
    }
  }

  /**
   * The plans with the least and the most capacity, of those found near the least cost.
   *
   * @param allowanceMillion how much more than the cheapest they may cost
   */
  record ShareRange(
      double allowanceMillion,
      double leastGw,
      double leastShare,
      double mostGw,
      double mostShare) {}

  /** An input with the runs at its two ends. */
  record Tried(UncertainInput input, PlannerRun low, PlannerRun high) {
    PlannerRun at(UncertainInput.End end) {
      return end.side().equals("low") ? low : high;
    }
  }

  Standing standing() {
    return plan.found().orElseThrow();
  }

  int year() {
    return standing().last().year();
  }

  String currency() {
    return terms.planned.check().settings().currency();
  }

  /** With market investors and no support; NaN if that has no plan. */
  double marketShare() {
    return Optional.ofNullable(support.unsupported().outcome().account())
        .map(account -> account.periods().get(account.periods().size() - 1).share())
        .orElse(Double.NaN);
  }

  /** Whether a run's last share is that which support must bring about. */
  boolean takesOff(PlannerRun run) {
    return support.question().target().isMetBy(run.share());
  }

  /** The runs with one input changed that have a plan. */
  Stream<PlannerRun> variants() {
    return tried.stream()
        .flatMap(each -> Stream.of(each.low(), each.high()))
        .filter(run -> run.found().isPresent());
  }

  /** How far apart a figure is between an input's two ends and the plan itself. */
  double swing(Tried input, ToDoubleFunction<PlannerRun> figure) {
    var all =
        Stream.of(plan, input.low(), input.high())
            .mapToDouble(figure)
            .filter(Double::isFinite)
            .summaryStatistics();
    return all.getCount() == 0 ? 0 : all.getMax() - all.getMin();
  }

  /** Whether its break-even is set against a floor, or else against its projected cost. */
  boolean hasFloor() {
    return standing().worth().stream().allMatch(each -> each.floorPerKw() > 0);
  }
}
