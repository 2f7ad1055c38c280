package dev.wright.methods.relatedness;

import dev.wright.methods.study.Steps;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The charts of related experience curves. A model has the same colour in each. */
final class RelatedReport {
  private static final String OBSERVED = "#333333";

  private final Relatedness study;
  private final RelatedInputs inputs;
  private final Axis costAxis;
  private final double lastObserved;

  RelatedReport(Relatedness study) {
    this.study = study;
    inputs = study.inputs;
    costAxis =
        Axis.linear(inputs.costUnit().isEmpty() ? "Cost" : "Cost (" + inputs.costUnit() + ")");
    lastObserved = inputs.history().get(inputs.history().size() - 1).year();
  }

  List<Block> blocks() {
    List<Block> history = new ArrayList<>(List.of(observed(), experience()));
    history.add(study.fitTable().block("Fits"));
    List<Block> blocks = new ArrayList<>(List.of(headlines(), new Section("History", history)));
    if (inputs.scenarios().isEmpty()) {
      return blocks;
    }
    blocks.add(Section.of("Growth", capacities(), growthRates()));
    List<Block> forecast = new ArrayList<>(List.of(projection()));
    forecast.add(study.projection(inputs.scenarios()).block("Cost at the study's learning rate"));
    forecast.add(study.fittedProjection().block("Cost at the fitted rates"));
    if (inputs.models().size() > 1) {
      forecast.add(study.equivalents().block("Equivalent rates"));
    }
    blocks.add(new Section("Projection", forecast));
    return blocks;
  }

  private Block headlines() {
    List<Headline> figures = new ArrayList<>();
    study
        .mainFits()
        .forEach(
            (model, fit) ->
                figures.add(
                    new Headline(
                        "Fitted rate, " + model,
                        NumberWords.precisePercent(fit.rate()),
                        "R2 " + NumberWords.precise(fit.r2()))));
    return new Headlines(figures);
  }

  private Chart observed() {
    List<Observation> used = RelatedInputs.from(inputs.history(), inputs.start().year());
    List<Series> series = new ArrayList<>();
    study.costs.forEach(
        (model, cost) ->
            series.add(
                Series.line(model, points(used, Observation::year, cost)).coloured(series.size())));
    Fit best = study.best().getValue();
    String name =
        "Best fit: " + study.best().getKey() + ", " + NumberWords.precisePercent(best.rate());
    Chart chart =
        Chart.of("Observed cost and the models", Axis.years(), costAxis)
            .with(series)
            .with(
                Series.line(name, points(used, Observation::year, best::cost))
                    .coloured(4)
                    .withDashes())
            .with(dots(Observation::year));
    return series.isEmpty() ? chart : chart.withNote("The solid lines learn at " + rate() + ".");
  }

  private Chart experience() {
    ToDoubleFunction<Observation> mw = seen -> seen.capacity().emergingMw();
    List<Series> series = new ArrayList<>();
    study.fits.forEach(
        (year, byModel) -> {
          int colour = 0;
          for (var fit : byModel.entrySet()) {
            List<Observation> used = RelatedInputs.from(inputs.history(), year);
            Series line =
                Series.line(
                        fit.getKey() + " from " + NumberWords.typed(year),
                        points(used, mw, fit.getValue()::cost))
                    .coloured(colour++);
            series.add(year == inputs.start().year() ? line : line.withDashes());
          }
        });
    return Chart.of("Fitted experience curves", Axis.log("Cumulative capacity (MW)"), costAxis)
        .with(series)
        .with(dots(mw))
        .withNote("Each curve is pinned to the cost of the year it starts from.");
  }

  private Chart capacities() {
    return byIndustry(
        Chart.of("Cumulative capacity", Axis.years(), Axis.log("Cumulative capacity (MW)")),
        inputs.history().get(0).year(),
        (scenario, year, industry) ->
            industry.applyAsDouble(
                year <= lastObserved ? scenario.observed(year) : scenario.at(year)));
  }

  private Chart growthRates() {
    return byIndustry(
        Chart.of("Annual growth", Axis.years(), Axis.percent("Growth of cumulative capacity")),
        inputs.history().get(0).year() + 1,
        (scenario, year, industry) -> {
          boolean past = year <= lastObserved;
          IndustryCapacity now = past ? scenario.observed(year) : scenario.at(year);
          IndustryCapacity before = past ? scenario.observed(year - 1) : scenario.at(year - 1);
          return industry.applyAsDouble(now) / industry.applyAsDouble(before) - 1;
        });
  }

  private interface Measure {
    double of(Growth scenario, double year, ToDoubleFunction<IndustryCapacity> industry);
  }

  private Chart byIndustry(Chart chart, double from, Measure measure) {
    List<Series> lines = new ArrayList<>();
    for (Growth scenario : inputs.scenarios()) {
      List<Double> years = years(from, scenario);
      lines.add(
          line(
              "Emerging",
              scenario,
              0,
              Steps.plot(years, year -> measure.of(scenario, year, IndustryCapacity::emergingMw))));
      if (inputs.models().size() > 1) {
        lines.add(
            line(
                "Mature",
                scenario,
                2,
                Steps.plot(years, year -> measure.of(scenario, year, IndustryCapacity::matureMw))));
      }
    }
    return chart.with(lines);
  }

  private Chart projection() {
    List<Series> lines = new ArrayList<>();
    for (Growth scenario : inputs.scenarios()) {
      List<Double> years = years(inputs.start().year(), scenario);
      int colour = 0;
      for (var cost : study.costs.entrySet()) {
        List<Point> points =
            Steps.plot(years, year -> cost.getValue().applyAsDouble(scenario.at(year)));
        lines.add(line(cost.getKey(), scenario, colour++, points));
      }
    }
    return Chart.of("Projected cost by model and scenario", Axis.years(), costAxis)
        .with(lines)
        .with(dots(Observation::year))
        .withNote("Every model learns at " + rate() + ".")
        .wide();
  }

  // The main scenario is solid and the others dashed; from the third on they also change colour.
  private Series line(String name, Growth scenario, int colour, List<Point> points) {
    int rank = inputs.scenarios().indexOf(scenario);
    Series line =
        Series.line(scenario.name().isEmpty() ? name : name + ", " + scenario.name(), points)
            .coloured(colour + 4 * Math.max(0, rank - 1));
    return rank == 0 ? line : line.withDashes();
  }

  private List<Double> years(double from, Growth scenario) {
    double end = inputs.years().stream().reduce(scenario.lastMilestoneYear(), Math::max);
    return DoubleStream.iterate(from, year -> year <= end, year -> year + 1).boxed().toList();
  }

  private Series dots(ToDoubleFunction<Observation> position) {
    List<Point> points =
        inputs.history().stream().map(s -> Point.of(position.applyAsDouble(s), s.cost())).toList();
    return Series.dots("Observed", points).coloured(OBSERVED);
  }

  private String rate() {
    return NumberWords.precisePercent(inputs.learningRate());
  }

  private static List<Point> points(
      List<Observation> at,
      ToDoubleFunction<Observation> position,
      ToDoubleFunction<IndustryCapacity> cost) {
    return at.stream()
        .map(seen -> Point.of(position.applyAsDouble(seen), cost.applyAsDouble(seen.capacity())))
        .toList();
  }
}
