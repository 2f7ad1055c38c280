package dev.wright.report;

import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Charts;
import dev.wright.page.Text;
import dev.wright.report.Comparison.Run;
import dev.wright.table.CsvWriter;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What each part of a scenario such as {@code a+b+c} adds to the parts before it.
 *
 * @param steps from the first result to the whole scenario, one part at a time
 */
record Wedges(List<CostDifference> steps) {
  private static final int DIGITS = 12;

  /** One for each result that the others lead up to, by two parts or more. */
  static List<Wedges> of(Comparison comparison) {
    List<Wedges> chains = new ArrayList<>();
    extend(comparison, comparison.base(), List.of(), chains);
    return chains;
  }

  private static void extend(
      Comparison comparison, Run from, List<CostDifference> steps, List<Wedges> chains) {
    List<Run> next = comparison.runs().stream().filter(run -> part(from, run).isPresent()).toList();
    if (next.isEmpty()
        && steps.size() > 1
        && chains.stream().noneMatch(chain -> chain.whole().equals(from))) {
      chains.add(new Wedges(steps));
    }
    for (Run run : next) {
      extend(
          comparison,
          run,
          Stream.concat(steps.stream(), Stream.of(CostDifference.of(from, run))).toList(),
          chains);
    }
  }

  /** The one part that a run's scenario has beyond another's. */
  private static Optional<String> part(Run before, Run after) {
    List<String> parts = ScenarioParts.of(after.summary().scenario());
    List<String> earlier = ScenarioParts.of(before.summary().scenario());
    List<String> added = parts.stream().filter(part -> !earlier.contains(part)).toList();
    return added.size() == 1 && parts.stream().filter(earlier::contains).toList().equals(earlier)
        ? Optional.of(added.get(0))
        : Optional.empty();
  }

  static void write(List<Wedges> all, Path file) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    for (Wedges wedges : all) {
      for (CostDifference step : wedges.steps) {
        rows.add(
            List.of(
                wedges.whole().label(),
                name(step),
                Numbers.rounded(step.million(), DIGITS),
                Numbers.rounded(step.resourceMillion(), DIGITS),
                Numbers.rounded(emissionsMt(step), DIGITS),
                step.grade().words));
      }
    }
    CsvWriter.write(
        file,
        List.of("result", "part", "cost_million", "resource_cost_million", "emissions_mt", "grade"),
        rows);
  }

  String sentence() {
    Summary summary = whole().summary();
    return "Part by part, %s changes the %s and the emissions to %d by: %s. Each part counts on top of those before it."
            .formatted(
                whole().label(),
                costName(),
                summary.endOfPeriod(summary.lastYear()),
                steps.stream()
                    .map(
                        step ->
                            "%s, %s and %s Mt"
                                .formatted(
                                    name(step),
                                    step.discountedAlike()
                                        ? NumberWords.money(million(step), summary.currency())
                                        : "a cost that is discounted differently",
                                    NumberWords.plain(emissionsMt(step))))
                    .collect(Collectors.joining("; ")))
        + steps.stream()
            .filter(step -> !step.comparable())
            .map(step -> " The wedge of " + name(step) + " is not like for like.")
            .collect(Collectors.joining());
  }

  List<Block> charts() {
    Summary summary = whole().summary();
    boolean large = steps.stream().anyMatch(step -> Math.abs(million(step)) >= 1e4);
    return List.of(
        steps.stream().allMatch(CostDifference::discountedAlike)
            ? chart(
                costName(),
                (large ? "billion " : "million ") + summary.currency(),
                step -> million(step) / (large ? 1e3 : 1))
            : Text.of("The parts' costs are discounted differently, so they do not add up."),
        chart(
            "emissions to " + summary.endOfPeriod(summary.lastYear()),
            "Mt CO₂",
            Wedges::emissionsMt));
  }

  private Chart chart(String what, String unit, ToDoubleFunction<CostDifference> amount) {
    return Charts.waterfall(
            "Change in " + what + " from each part of " + whole().label(),
            Axis.linear(unit),
            new Charts.Change(steps.get(0).base().label(), 0),
            steps.stream()
                .map(step -> new Charts.Change(name(step), amount.applyAsDouble(step)))
                .toList(),
            "All parts")
        .withNote(
            "Each part counts on top of those before it, so another order gives other wedges.");
  }

  private Run whole() {
    return steps.get(steps.size() - 1).other();
  }

  private boolean hasTransfers() {
    return steps.stream().anyMatch(CostDifference::differsInTransfers);
  }

  private String costName() {
    return hasTransfers() ? "resource cost" : "total cost";
  }

  private double million(CostDifference step) {
    return thousandths(hasTransfers() ? step.resourceMillion() : step.million());
  }

  private static String name(CostDifference step) {
    return part(step.base(), step.other()).orElseThrow();
  }

  private static double emissionsMt(CostDifference step) {
    return thousandths(emittedMt(step.other()) - emittedMt(step.base()));
  }

  private static double emittedMt(Run run) {
    Summary summary = run.summary();
    return run.result()
        .totals()
        .cumulativeMt(summary.years(), summary.endOfPeriod(summary.lastYear()));
  }

  /** So that the solver's rounding reads as 0. */
  private static double thousandths(double amount) {
    return Math.rint(1e3 * amount) / 1e3 + 0.0;
  }
}
