package dev.wright.sweep.findings;

import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lever.LeverKind;
import dev.wright.input.model.Settings;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Mark;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.LeverInput;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;

/**
 * A grid's outcomes against its first input. A grid has no probabilities, so each run is a point of
 * its own, and the runs that share the other inputs' values form a line.
 */
record ResponseCharts(Findings findings, Wording wording, Settings settings) {
  /** With more lines than this, a chart shows only the points. */
  private static final int MOST_LINES = 8;

  Section section() {
    List<Block> blocks = new ArrayList<>();
    for (ShareTarget target : findings.file().targets()) {
      String title = "Share of " + wording.subject(target.technology()) + " in " + target.year();
      blocks.add(
          chart(title, Axis.percent("Share of generation"), target::finalShareIn)
              .with(Mark.atY(target.share(), "Target")));
    }
    Statistics statistics = findings.statistics();
    String note = findings.file().region().isEmpty() ? "" : "Costs are those of all regions. ";
    if (findings.file().inputs().stream().anyMatch(ResponseCharts::movesDiscounting)) {
      note += "Each run is discounted at its own rate, so their costs cannot be subtracted.";
    }
    if (statistics.hasTransfers()) {
      blocks.add(
          change("Resource cost", Outcome::resourceCostMillion)
              .withNote(
                  "It leaves out carbon payments and subsidies, which only move money. " + note));
    }
    blocks.add(change("Total cost", Outcome::objectiveMillion).withNote(note.strip()));
    if (Arrays.stream(statistics.of(Outcome::publicCostMillion)).distinct().count() > 1) {
      blocks.add(cost("Public cost of subsidies", Outcome::publicCostMillion));
    }
    List<Integer> years = statistics.years();
    int end = Math.min(settings.reportUntil(), settings.endYear());
    blocks.add(
        chart(
            "Emissions from " + years.get(0) + " to " + end,
            Axis.linear("Mt CO₂"),
            Outcome::cumulativeEmissionsMt));
    blocks.add(
        chart(
            "Emissions in " + years.get(years.size() - 1),
            Axis.linear("Mt CO₂ a year"),
            Outcome::emissionsMt));
    return new Section("Outcomes", blocks);
  }

  private static boolean movesDiscounting(Factor input) {
    return input.change() instanceof LeverInput lever
        ? LeverKind.named(lever.lever().get(LeverEntry.KEY).node().asText())
            .equals(Optional.of(LeverKind.DISCOUNT_RATE))
        : input.change().defaultName().equals("discount_rate");
  }

  /**
   * A policy moves a small part of a system's cost, so the chart shows the cost above the least.
   */
  private Chart change(String title, ToDoubleFunction<Outcome> million) {
    if (findings.file().inputs().stream().anyMatch(ResponseCharts::movesDiscounting)) {
      return cost(title, million);
    }
    double least =
        Arrays.stream(findings.statistics().of(million)).filter(Double::isFinite).min().orElse(0);
    return cost(
        title + " above the least, " + NumberWords.money(least, "").strip(),
        outcome -> million.applyAsDouble(outcome) - least);
  }

  private Chart cost(String title, ToDoubleFunction<Outcome> million) {
    Axis axis = Axis.linear("Billion " + settings.currency() + ", discounted");
    return chart(title, axis, outcome -> million.applyAsDouble(outcome) / 1000);
  }

  private Chart chart(String title, Axis axis, ToDoubleFunction<Outcome> value) {
    List<Factor> inputs = findings.file().inputs();
    Map<List<Double>, List<Point>> lines = new LinkedHashMap<>();
    findings.statistics().runs().stream()
        .filter(run -> Double.isFinite(value.applyAsDouble(run.outcome())))
        .sorted(Comparator.comparingDouble(run -> run.values().get(0)))
        .forEach(
            run ->
                lines
                    .computeIfAbsent(
                        run.values().subList(1, inputs.size()), key -> new ArrayList<>())
                    .add(Point.of(run.values().get(0), value.applyAsDouble(run.outcome()))));
    List<Series> series = new ArrayList<>();
    if (lines.size() <= MOST_LINES) {
      lines.forEach(
          (others, points) ->
              series.add(Series.line(name(others), points).coloured(series.size())));
    }
    if (lines.size() == 1 || lines.size() > MOST_LINES) {
      series.add(
          Series.dots("Runs", lines.values().stream().flatMap(List::stream).toList()).coloured(0));
    }
    Quantity input = wording.input(inputs.get(0));
    boolean years =
        input.unit().isEmpty()
            && findings.statistics().runs().stream()
                .map(run -> run.values().get(0))
                .allMatch(
                    x ->
                        x == Math.rint(x)
                            && x >= settings.years().get(0)
                            && x <= settings.endYear());
    Axis x = years ? Axis.years(input.name()) : input.axis(false);
    return Chart.of(title, x, axis).with(series);
  }

  private String name(List<Double> others) {
    StringJoiner name = new StringJoiner(", ").setEmptyValue("Response");
    for (int i = 0; i < others.size(); i++) {
      Quantity input = wording.input(findings.file().inputs().get(i + 1));
      name.add(input.name() + " " + input.text(others.get(i), others.get(i)));
    }
    return name.toString();
  }
}
