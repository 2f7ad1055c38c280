package dev.wright.methods.targets;

import dev.wright.methods.study.Money;
import dev.wright.methods.study.Steps;
import dev.wright.methods.targets.CostTargets.Gap;
import dev.wright.methods.targets.CostTargets.Line;
import dev.wright.methods.targets.LcoeTarget.Costs;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Charts;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Mark;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The charts of cost targets. */
final class TargetsReport {
  private final CostTargets study;
  private final LcoeTarget target;
  private final Money money;
  private final Axis costAxis;

  TargetsReport(CostTargets study) {
    this.study = study;
    target = study.inputs.target();
    money = study.inputs.money();
    costAxis = Axis.linear("Cost (" + money.per("kW") + ")");
  }

  List<Block> blocks() {
    String unit = " (" + money.per("kW") + ")";
    List<Line> named = study.lines().stream().map(TargetsReport::inWords).toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(headlines());
    blocks.add(Section.of("The target", curves(), shares()));
    blocks.add(
        Section.of(
            "Allowed today",
            byCategory(),
            CostTargets.table("", "category", named).block("By category" + unit),
            study.centres().block("By cost centre" + unit)));
    if (!study.gaps.isEmpty()) {
      blocks.add(Section.of("Actual costs", gaps(), study.gapTable().block("Gaps" + unit)));
    }
    blocks.add(Section.of("Comparison and sensitivity", sideBySide(), sensitivity()));
    return blocks;
  }

  private Block headlines() {
    String unit = money.per("kW");
    return Headlines.of(
        new Headline("CAPEX allowed today", NumberWords.precise(study.capex.central()), unit),
        new Headline("Commercial CAPEX", NumberWords.precise(study.capex.commercial()), unit),
        new Headline(
            "Lifetime O&M allowed today", NumberWords.precise(study.lifetimeOm.central()), unit),
        new Headline(
            "Weighted learning rate",
            NumberWords.precisePercent(target.weightedRate()),
            "per doubling"));
  }

  private Chart curves() {
    List<Double> capacities = Steps.geometric(target.todayMw(), target.targetMw(), 60);
    Chart chart =
        Chart.of(
                "Curves running back from the target",
                Axis.log("Cumulative capacity (MW)"),
                Axis.linear("LCOE (" + money.per("MWh") + ")"))
            .with(Mark.at(target.targetMw(), target.lcoePerMwh(), "Target"))
            .withNote("The faster the learning, the more it may cost today.");
    for (double rate : target.rates().values().stream().distinct().sorted().toList()) {
      List<Point> points =
          Steps.plot(capacities, mw -> target.lcoePerMwh() * target.uplift(rate, mw));
      chart = chart.with(Series.line(NumberWords.precisePercent(rate), points));
    }
    return chart;
  }

  private Chart shares() {
    List<Line> parts = parts(study.contingency);
    List<Point> bars = new ArrayList<>();
    for (Line part : parts) {
      double share = part.commercial() / study.capex.commercial();
      bars.add(Point.of(bars.size(), share).labelled(NumberWords.precisePercent(share)));
    }
    return Chart.of("Shares of commercial CAPEX", names(parts), Axis.percent("Share of CAPEX"))
        .with(Series.bars("Share", bars))
        .horizontal();
  }

  private Chart byCategory() {
    List<Line> parts = parts(study.contingency, study.lifetimeOm);
    return Chart.of("Cost by category, commercial and allowed today", names(parts), costAxis)
        .with(bars("Commercial", parts, Line::commercial))
        .with(bars("Today, low rates", parts, Line::low))
        .with(bars("Today, central rates", parts, Line::central))
        .with(bars("Today, high rates", parts, Line::high))
        .wide();
  }

  private Chart gaps() {
    List<String> names = study.gaps.stream().map(gap -> inWords(gap.name())).toList();
    return Chart.of("Allowed beside actual cost", Axis.categories("", names), costAxis)
        .with(bars("Allowed today", study.gaps, Gap::allowed))
        .with(bars("Actual", study.gaps, Gap::actual))
        .horizontal()
        .wide();
  }

  private Chart sideBySide() {
    List<String> names = new ArrayList<>();
    List<Costs> costs = new ArrayList<>();
    for (TargetInputs each :
        Stream.concat(Stream.of(study.inputs), study.inputs.others().stream()).toList()) {
      names.addAll(List.of(each.name() + ", today", each.name() + ", commercial"));
      costs.addAll(List.of(each.target().today(), each.target().commercial()));
    }
    return Chart.of("Technologies side by side", Axis.categories("", names), costAxis)
        .with(bars("CAPEX", costs, Costs::capex))
        .with(bars("Lifetime O&M", costs, Costs::lifetimeOm))
        .withNote("Each meets its own LCOE target.")
        .stacked()
        .horizontal();
  }

  private Chart sensitivity() {
    List<Charts.Swing> swings =
        Arrays.stream(Sensitivity.values())
            .map(
                input ->
                    new Charts.Swing(
                        input.label,
                        input.change(target, Sensitivity.LOWERED),
                        input.change(target, Sensitivity.RAISED)))
            .toList();
    return Charts.tornado("Sensitivity", Axis.percent("Change in CAPEX allowed today"), 0, swings)
        .withNote("Each input a quarter below and above its value.");
  }

  private List<Line> parts(Line... totals) {
    return Stream.concat(study.categories.stream(), Stream.of(totals)).toList();
  }

  private static Axis names(List<Line> lines) {
    return Axis.categories("", lines.stream().map(line -> inWords(line.name())).toList());
  }

  private static <T> Series bars(String name, List<T> items, ToDoubleFunction<T> value) {
    return Series.bars(name, Point.each(items.stream().mapToDouble(value).toArray()));
  }

  private static Line inWords(Line line) {
    return new Line(
        inWords(line.name()), line.commercial(), line.low(), line.central(), line.high());
  }

  private static String inWords(String name) {
    return switch (name) {
      case TargetInputs.CONTINGENCY -> "Contingency";
      case TargetInputs.CAPEX -> "Total CAPEX";
      case TargetInputs.LIFETIME_OM -> "Lifetime O&M";
      default -> name;
    };
  }
}
