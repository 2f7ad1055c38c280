package dev.wright.methods.investment;

import dev.wright.methods.investment.Sweeps.Run;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.Named;
import dev.wright.methods.study.Steps;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.HeatMap;
import dev.wright.page.Mark;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The charts of a learning investment. */
final class InvestmentReport {
  private static final Axis YEARS = Axis.linear("Years from the start");
  private static final Axis CAPACITY = Axis.log("Cumulative capacity (MW)");

  private final InvestmentMethod study;
  private final InvestmentInputs inputs;
  private final SupportCost subsidy;
  private final Sweeps sweeps;
  private final Money money;
  private final double baseRate;
  private final double baseLcoe;

  /** Sums are charted in billions, or in millions for a small study. */
  private final double scale;

  private final String unit;

  InvestmentReport(InvestmentMethod study, Sweeps sweeps) {
    this.study = study;
    this.sweeps = sweeps;
    inputs = study.inputs;
    subsidy = study.subsidy;
    money = inputs.money();
    baseRate = inputs.deployment().lcoe().rate();
    baseLcoe = inputs.deployment().lcoe().startPrice();
    scale = subsidy.total() >= 1e10 ? 1e9 : 1e6;
    unit = " (" + money.in(scale == 1e9 ? "billion" : "million") + ")";
  }

  List<Block> blocks() {
    if (subsidy.total() == 0) {
      return List.of(headlines(), curves());
    }
    List<Block> spend = new ArrayList<>(List.of(ownSpend(), committed()));
    inputs.ranges().growths().forEach(growth -> spend.add(spendByLcoe(growth)));
    spend.add(study.annual().block("Year by year" + money.bracketed()));
    return List.of(
        headlines(),
        new Section("Spend", spend),
        Section.of(
            "Starting cost and learning rate",
            against("starting LCOE", startAxis(), Run::startLcoe, baseLcoe, this::hasBaseRate),
            against(
                "learning rate", rateAxis(), Run::rate, baseRate, r -> r.startLcoe() == baseLcoe),
            contours("Total", SupportCost::total),
            contours("Present value", SupportCost::presentValue),
            curves()),
        new Section("Innovation", innovation()));
  }

  private Block headlines() {
    return Headlines.of(
        new Headline("Total", NumberWords.amount(subsidy.total()), money.currency()),
        new Headline(
            "Present value",
            NumberWords.amount(subsidy.presentValue()),
            money.currency() + ", at the start"),
        new Headline(
            "Parity after",
            NumberWords.years(Math.rint(subsidy.parityMonth() / 1.2) / 10),
            "at " + NumberWords.precise(subsidy.parityMw()) + " MW"),
        new Headline(
            "Peak annual spend",
            NumberWords.amount(subsidy.peakAnnual()),
            subsidy.total() > 0 ? "in year " + subsidy.peakYear() : ""));
  }

  private Chart ownSpend() {
    return Chart.of("Annual spend", YEARS, Axis.linear("Spend in the year" + unit))
        .with(Series.bars("Pathway " + inputs.pathway().label(), spend(subsidy)))
        .with(Mark.atX(subsidy.parityMonth() / 12.0, "Parity"));
  }

  private Chart committed() {
    List<Point> promised = new ArrayList<>();
    List<Point> paid = new ArrayList<>();
    double sum = 0;
    for (Point year : spend(subsidy)) {
      sum += year.y();
      paid.add(Point.of(year.x(), sum));
      promised.add(Point.of(year.x(), subsidy.committed(year.x()) / scale));
    }
    return Chart.of("Investment committed and paid", YEARS, Axis.linear("Running total" + unit))
        .with(Series.line("Support committed", promised))
        .with(Series.line("Paid", paid))
        .withNote("A plant's whole support is committed on the day it starts.");
  }

  private Chart spendByLcoe(double growth) {
    List<Run> runs =
        sweeps.byGrowth.stream()
            .filter(run -> run.deployment().growth() == growth && run.startLcoe() <= baseLcoe)
            .toList();
    List<Series> lines = new ArrayList<>();
    for (Run run : runs) {
      List<Point> points = run.subsidy().map(this::spend).orElse(List.of());
      lines.add(Series.line(NumberWords.precise(run.startLcoe()), points));
    }
    return Chart.of(
            "Annual spend at " + NumberWords.precisePercent(growth) + " growth",
            YEARS,
            Axis.linear("Spend in the year" + unit))
        .with(lines)
        .withNote("One line for each starting LCOE (" + money.per("MWh") + "), up to the study's.");
  }

  private Chart against(
      String name, Axis axis, ToDoubleFunction<Run> input, double base, Predicate<Run> onLine) {
    List<Run> runs = sweeps.plane.stream().filter(onLine).toList();
    return Chart.of("Investment against " + name, axis, Axis.log("Investment" + unit))
        .with(Series.line("Total", sums(runs, input, SupportCost::total)))
        .with(Series.line("Present value", sums(runs, input, SupportCost::presentValue)))
        .with(Mark.at(base, subsidy.total() / scale, "This study"));
  }

  private HeatMap contours(String name, ToDoubleFunction<SupportCost> figure) {
    List<HeatMap.Cell> cells =
        sweeps.plane.stream()
            .map(run -> new HeatMap.Cell(run.rate(), run.startLcoe(), run.get(figure) / scale))
            .toList();
    double own = Math.floor(Math.log10(Math.max(1e-3, figure.applyAsDouble(subsidy) / scale)));
    return HeatMap.of(
            name + " by learning rate and starting LCOE",
            rateAxis(),
            startAxis(),
            Axis.log(name + unit),
            cells)
        .withContours(Steps.geometric(Math.pow(10, own - 2), Math.pow(10, own + 3), 5))
        .withBlank("No parity")
        .withMarks(Mark.at(baseRate, baseLcoe, "This study"));
  }

  private Chart curves() {
    Deployment base = inputs.deployment();
    double end =
        inputs.capacityMarks().stream()
            .map(Named::value)
            .reduce(Math.max(subsidy.parityMw(), base.initialMw()), Math::max);
    List<Double> capacities = Steps.geometric(base.initialMw(), 2 * end, 120);
    Chart chart =
        Chart.of("LCOE against capacity, with no innovation", CAPACITY, lcoeAxis())
            .withNote("One line for each starting LCOE.")
            .with(Mark.atY(base.targetLcoe(), "Target"))
            .wide();
    for (double times : List.of(0.5, 0.75, 1.0, 1.25, 1.5)) {
      Deployment other = base.withStartLcoe(times * baseLcoe);
      String name = money.per(times * baseLcoe, "MWh");
      chart = chart.with(Series.line(name, Steps.plot(capacities, other::lcoeAt)));
    }
    for (Named mark : inputs.capacityMarks()) {
      chart = chart.with(Mark.atX(mark.value(), mark.label("MW")));
    }
    return chart;
  }

  private List<Block> innovation() {
    Innovation step = inputs.innovation();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Text.of(
            "%s programme costs %s over %s and cuts the LCOE by %s, with a transition of %s."
                .formatted(
                    inputs.ownInnovation() ? "The" : "The study gives no innovation. An example",
                    money.amount(step.cost()),
                    NumberWords.years(step.years()),
                    NumberWords.precisePercent(step.reduction()),
                    NumberWords.years(step.transitionYears()))));
    blocks.add(pathways(true));
    blocks.add(pathways(false));
    inputs.ranges().growths().forEach(growth -> blocks.add(byStep(growth)));
    blocks.add(sensitivity("programme cost", sweeps.byCost, Innovation::cost, money::amount));
    blocks.add(
        sensitivity("programme length", sweeps.byYears, Innovation::years, NumberWords::years));
    blocks.add(
        sensitivity(
            "transition time",
            sweeps.byTransition,
            Innovation::transitionYears,
            NumberWords::years));
    blocks.add(study.comparison().block("The three pathways" + money.bracketed()));
    return blocks;
  }

  private Chart pathways(boolean overTime) {
    Chart chart =
        Chart.of(
                "LCOE of the three pathways against " + (overTime ? "time" : "capacity"),
                overTime ? YEARS : CAPACITY,
                lcoeAxis())
            .with(Mark.atY(inputs.deployment().targetLcoe(), "Target"));
    for (Run run : study.pathways) {
      List<Point> path = run.subsidy().map(paid -> path(paid, overTime)).orElse(List.of());
      chart = chart.with(Series.line(run.pathway().label(), path));
    }
    return inputs
        .milestone()
        .map(
            mark ->
                overTime
                    ? Mark.at(mark.years(), mark.lcoe(), mark.name())
                    : Mark.atY(mark.lcoe(), mark.name()))
        .map(chart::with)
        .orElse(chart);
  }

  private Chart byStep(double growth) {
    List<Double> steps = inputs.ranges().reductions();
    Chart chart =
        Chart.of(
            "Total by pathway and step, at " + NumberWords.precisePercent(growth) + " growth",
            Axis.categories(
                "Step reduction in LCOE", steps.stream().map(NumberWords::precisePercent).toList()),
            Axis.linear("Total" + unit));
    for (Pathway pathway : Pathway.values()) {
      List<Run> runs =
          sweeps.byStep.stream()
              .filter(run -> run.pathway() == pathway && run.deployment().growth() == growth)
              .toList();
      // Pathway 1 has no step, so its one run stands beside each of the others.
      List<Point> bars =
          IntStream.range(0, steps.size())
              .mapToObj(at -> bar(at, runs.get(Math.min(at, runs.size() - 1))))
              .toList();
      chart = chart.with(Series.bars(pathway.label(), bars));
    }
    return chart;
  }

  private Chart sensitivity(
      String name,
      List<Run> runs,
      ToDoubleFunction<Innovation> input,
      DoubleFunction<String> word) {
    List<String> labels =
        runs.stream().map(r -> word.apply(input.applyAsDouble(r.step()))).toList();
    List<Point> bars = IntStream.range(0, runs.size()).mapToObj(i -> bar(i, runs.get(i))).toList();
    return Chart.of(
            "Pathway 2b against " + name, Axis.categories("", labels), Axis.linear("Total" + unit))
        .with(Series.bars("Total", bars).coloured(2))
        .horizontal();
  }

  private Point bar(int position, Run run) {
    double total = run.get(SupportCost::total) / scale;
    return Point.of(position, total)
        .labelled(Double.isNaN(total) ? "" : NumberWords.precise(total));
  }

  private List<Point> sums(
      List<Run> runs, ToDoubleFunction<Run> input, ToDoubleFunction<SupportCost> figure) {
    return runs.stream().map(r -> Point.of(input.applyAsDouble(r), r.get(figure) / scale)).toList();
  }

  private List<Point> spend(SupportCost paid) {
    double[] years = paid.annualSpend();
    return IntStream.range(0, years.length)
        .mapToObj(i -> Point.of(i + 1, years[i] / scale))
        .toList();
  }

  private static List<Point> path(SupportCost paid, boolean overTime) {
    return IntStream.rangeClosed(0, paid.parityMonth())
        .mapToObj(n -> Point.of(overTime ? n / 12.0 : paid.mwAt(n), paid.lcoeAt(n)))
        .toList();
  }

  private boolean hasBaseRate(Run run) {
    return run.rate() == baseRate;
  }

  private Axis rateAxis() {
    return Axis.percent("Learning rate");
  }

  private Axis startAxis() {
    return Axis.linear("Starting LCOE (" + money.per("MWh") + ")");
  }

  private Axis lcoeAxis() {
    return Axis.linear("LCOE (" + money.per("MWh") + ")");
  }
}
