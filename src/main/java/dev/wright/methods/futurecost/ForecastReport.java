package dev.wright.methods.futurecost;

import dev.wright.methods.study.Steps;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Mark;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The charts of a future cost. */
final class ForecastReport {
  private static final int MOST_CONTRIBUTORS = 12;

  private final FutureCost study;
  private final Forecast forecast;
  private final Estimate lcoe;
  private final Axis lcoeAxis;

  ForecastReport(FutureCost study) {
    this.study = study;
    forecast = study.forecast;
    lcoe = forecast.lcoe();
    lcoeAxis = Axis.linear("LCOE (" + study.money.per("kWh") + ")");
  }

  List<Block> blocks() {
    List<Estimate> totals =
        List.of(forecast.capex(), forecast.opex(), forecast.fcr(), forecast.aep(), lcoe);
    List<Estimate> largest = forecast.contributors().stream().limit(MOST_CONTRIBUTORS).toList();
    return List.of(
        headlines(),
        Section.of("Three steps", steps(), distribution(), study.steps().block("LCOE by step")),
        Section.of("Where the money goes", lifetimeShares(), opexShares()),
        Section.of(
            "Uncertainty and learning",
            bars("Uncertainty", "Relative standard deviation", totals, Estimate::std),
            bars("Aggregated learning rate", "Rate per doubling", totals, Estimate::rate)
                .withNote("A negative rate is a rise, which for energy is a gain."),
            bars("Largest unknowns", "Share of variance", largest, Estimate::varianceShare)
                .withNote("How much of the LCOE's variance goes if the row becomes certain.")
                .wide()),
        Section.of("Breakdown", study.nodes().block("Every row")));
  }

  private Block headlines() {
    String unit = study.money.per("kWh");
    SkewedDistribution mature = forecast.finalSpread();
    return Headlines.of(
        new Headline("Today's estimate", NumberWords.precise(lcoe.value()), unit),
        new Headline("First farm, pessimistic", NumberWords.precise(lcoe.upper()), unit),
        new Headline(
            "At " + NumberWords.precise(study.targetMw) + " MW",
            NumberWords.precise(lcoe.projection()),
            FutureCost.range(mature.lower(), mature.upper()) + " " + unit),
        new Headline(
            "Learning rate of the LCOE", NumberWords.precisePercent(lcoe.rate()), lcoe.maturity()));
  }

  private Chart steps() {
    SkewedDistribution mature = forecast.finalSpread();
    List<String> names = List.of("1 Today's estimate", "2 First farm", "3 Mature");
    return Chart.of("LCOE across the three steps", Axis.categories("", names), lcoeAxis)
        .with(
            Series.bars(
                "Propagation",
                List.of(
                    Point.of(0, lcoe.value()),
                    Point.withRange(1, lcoe.value(), lcoe.lower(), lcoe.upper()),
                    Point.withRange(2, lcoe.projection(), mature.lower(), mature.upper()))))
        .with(
            Series.bars(
                "Monte Carlo median",
                List.of(
                    sampled(1, study.monteCarlo.firstFarm()),
                    sampled(2, study.monteCarlo.mature()))))
        .withNote("Whiskers span the 80% range.");
  }

  private Chart distribution() {
    return Chart.of(
            "Monte Carlo distribution",
            lcoeAxis,
            Axis.percent("Chance of a lower LCOE").between(0, 1))
        .with(Series.line("First farm", cumulative(study.monteCarlo.firstFarm())))
        .with(Series.line("Mature", cumulative(study.monteCarlo.mature())))
        .with(Mark.atX(lcoe.value(), "Today's estimate"))
        .withNote("Each row is drawn on its own, and then learns as far as its baseline.");
  }

  // Capital enters the yearly cost, and so the LCOE, through the fixed charge rate.
  private Chart lifetimeShares() {
    List<Estimate> capital = forecast.parts(forecast.capex());
    double charge = forecast.fcr().value();
    double whole = forecast.capex().value() * charge + forecast.opex().value();
    return bars(
        "Shares of lifetime cost",
        "Share of today's LCOE",
        Stream.concat(capital.stream(), Stream.of(forecast.opex())).toList(),
        row -> row.value() * (row.equals(forecast.opex()) ? 1 : charge) / whole);
  }

  private Chart opexShares() {
    Estimate opex = forecast.opex();
    return bars(
        "Shares of OPEX", "Share of OPEX", forecast.parts(opex), row -> row.value() / opex.value());
  }

  private static Chart bars(
      String title, String axis, List<Estimate> rows, ToDoubleFunction<Estimate> share) {
    List<Point> bars = new ArrayList<>();
    for (Estimate row : rows) {
      double value = share.applyAsDouble(row);
      bars.add(Point.of(bars.size(), value).labelled(NumberWords.precisePercent(value)));
    }
    List<String> names = rows.stream().map(row -> row.node().name()).toList();
    return Chart.of(title, Axis.categories("", names), Axis.percent(axis))
        .with(Series.bars(axis, bars))
        .horizontal();
  }

  private static Point sampled(int position, MonteCarlo.Sample sample) {
    return Point.withRange(
        position, sample.percentile(50), sample.percentile(10), sample.percentile(90));
  }

  private static List<Point> cumulative(MonteCarlo.Sample sample) {
    return Steps.linear(1, 99, 98).stream()
        .map(percent -> Point.of(sample.percentile(percent), percent / 100))
        .toList();
  }
}
