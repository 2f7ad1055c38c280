package dev.wright.methods.costcurve;

import dev.wright.methods.study.Money;
import dev.wright.methods.study.Named;
import dev.wright.methods.study.Steps;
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
import java.util.List;
import java.util.stream.Stream;

/** The charts of a cost curve. */
final class CurveReport {
  private static final Axis CAPACITY = Axis.log("Cumulative capacity (MW)");

  /** Far more than the world's power plants together; a chart has no use for more. */
  private static final double MOST_MW = 1e8;

  private static final List<String> GREYS = List.of("#a9b1b8", "#7b858e", "#30373d", "#000000");

  private final CostCurve study;
  private final Device device;
  private final Money money;
  private final List<Named> rivals;
  private final List<Double> capacities;

  CurveReport(CostCurve study) {
    this.study = study;
    device = study.inputs.device();
    money = study.inputs.money();
    rivals = study.inputs.rivals();
    double start = device.capex().start();
    double end = study.inputs.atMw().stream().reduce(Math.max(10_000, 100 * start), Math::max);
    capacities = Steps.geometric(start, end, 100);
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(headlines()));
    List<Block> now = new ArrayList<>(List.of(today()));
    if (!study.components.rows().isEmpty()) {
      now.addAll(List.of(contributions(), study.components.block("Components")));
    }
    blocks.add(new Section("Today", now));
    blocks.add(
        Section.of(
            "Cost and capacity",
            capex(),
            lcoe(),
            byRate(),
            study.curve.block("Cost by capacity" + money.bracketed())));
    if (!rivals.isEmpty()) {
      List<Block> parity = new ArrayList<>(List.of(parity(), study.breakEven.block("Break-even")));
      if (!study.parity.rows().isEmpty()) {
        parity.add(study.parity.block("Break-even at other learning rates"));
      }
      blocks.add(new Section("Break-even", parity));
    }
    blocks.add(
        new Section(
            "What matters most",
            study.tornadoCapacities().stream().<Block>map(this::tornado).toList()));
    return blocks;
  }

  private Block headlines() {
    double start = device.capex().start();
    double mw = study.inputs.tornadoMw();
    String later = " at " + NumberWords.precise(mw) + " MW";
    return Headlines.of(
        new Headline(
            "Learning rate", NumberWords.precisePercent(device.capex().rate()), "per doubling"),
        new Headline("LCOE today", NumberWords.precise(device.lcoePerKwh(start)), money.per("kWh")),
        new Headline("LCOE" + later, NumberWords.precise(device.lcoePerKwh(mw)), money.per("kWh")),
        new Headline(
            "Capital cost" + later,
            NumberWords.precise(device.capex().price(mw)),
            money.per("kW")));
  }

  private Chart today() {
    List<String> names = new ArrayList<>(List.of("This device"));
    List<Point> others = new ArrayList<>();
    for (Named rival : rivals) {
      others.add(labelled(names.size(), rival.value()));
      names.add(rival.name().isEmpty() ? "Target " + names.size() : rival.name());
    }
    Point own = labelled(0, device.lcoePerKwh(device.capex().start()));
    Chart chart =
        Chart.of("Today's LCOE beside its rivals", Axis.categories("", names), lcoeAxis(false))
            .with(Series.bars("This device", List.of(own)))
            .stacked()
            .horizontal();
    return others.isEmpty() ? chart : chart.with(Series.bars("Rivals", others));
  }

  private Chart contributions() {
    List<CurveInputs.Component> parts = study.inputs.components();
    List<Point> bars = new ArrayList<>();
    for (CurveInputs.Component part : parts) {
      double points = part.cost() * part.rate() / CurveInputs.cost(parts);
      bars.add(Point.of(bars.size(), points).labelled(NumberWords.precisePercent(points)));
    }
    return Chart.of(
            "Contributions to the bottom-up learning rate",
            Axis.categories("", parts.stream().map(CurveInputs.Component::name).toList()),
            Axis.percent("Cost share times learning rate"))
        .with(Series.bars("Contribution", bars))
        .withNote(
            "They add up to " + NumberWords.precisePercent(CurveInputs.bottomUpRate(parts)) + ".")
        .horizontal();
  }

  private Chart capex() {
    Chart chart =
        Chart.of(
                "Capital cost against capacity",
                CAPACITY,
                Axis.linear("Capital cost (" + money.per("kW") + ")"))
            .with(Series.line("Capital cost", Steps.plot(capacities, device.capex()::price)));
    double transition = device.capex().transition();
    return transition < capacities.get(capacities.size() - 1)
        ? chart.with(Mark.atX(transition, "Second stage"))
        : chart;
  }

  private Chart lcoe() {
    return Chart.of("LCOE against capacity", CAPACITY, lcoeAxis(true))
        .with(Series.line("This device", Steps.plot(capacities, device::lcoePerKwh)).coloured(0))
        .with(rivalLines());
  }

  private Chart byRate() {
    double base = device.capex().rate();
    List<Double> others =
        study.inputs.parityRates().isEmpty()
            ? List.of(base * TornadoInput.LOWERED, base * TornadoInput.RAISED)
            : study.inputs.parityRates();
    List<Series> lines = new ArrayList<>();
    for (double rate :
        Stream.concat(Stream.of(base), others.stream()).distinct().sorted().toList()) {
      if (rate < 1) {
        lines.add(
            Series.line(
                    NumberWords.precisePercent(rate),
                    Steps.plot(capacities, device.withRate(rate)::lcoePerKwh))
                .coloured(
                    rate == base ? Series.PALETTE.get(0) : GREYS.get(lines.size() % GREYS.size())));
      }
    }
    return Chart.of("LCOE at several learning rates", CAPACITY, lcoeAxis(true))
        .with(lines)
        .with(rivalLines())
        .wide();
  }

  private Chart parity() {
    double base = device.capex().rate();
    List<Double> asked = study.inputs.parityRates();
    List<Double> rates =
        Steps.linear(
            asked.stream().reduce(Math.min(0.10, base), Math::min),
            asked.stream().reduce(Math.max(0.25, base), Math::max),
            60);
    Chart chart =
        Chart.of(
                "Break-even capacity against learning rate",
                Axis.percent("Learning rate").between(rates.get(0), rates.get(rates.size() - 1)),
                Axis.log("Break-even capacity (MW)"))
            .with(Mark.atX(base, "This study"))
            .wide();
    for (Named rival : rivals) {
      List<Point> points =
          Steps.plot(rates, rate -> device.withRate(rate).breakEvenMw(rival.value()));
      chart =
          chart.with(
              Series.line(
                      rival.label(money.per("kWh")),
                      points.stream().filter(point -> point.y() <= MOST_MW).toList())
                  .coloured(colour(rival)));
    }
    return chart;
  }

  private Chart tornado(double mw) {
    List<Charts.Swing> swings = new ArrayList<>();
    for (TornadoInput input : TornadoInput.values()) {
      List<Double> swing = study.swing(input, mw);
      swings.add(new Charts.Swing(input.label(device), swing.get(0), swing.get(1)));
    }
    return Charts.tornado(
            "Tornado at " + NumberWords.precise(mw) + " MW",
            Axis.percent("Change in LCOE"),
            0,
            swings)
        .withNote("Each input a quarter below and above its value.");
  }

  // Lines rather than marks: rivals are often close together, and a legend keeps them apart.
  private List<Series> rivalLines() {
    List<Double> ends = List.of(capacities.get(0), capacities.get(capacities.size() - 1));
    return rivals.stream()
        .map(
            rival ->
                Series.line(rival.label(money.per("kWh")), Steps.plot(ends, mw -> rival.value()))
                    .coloured(colour(rival))
                    .withDashes())
        .toList();
  }

  // The first colour is the device's own.
  private int colour(Named rival) {
    return 1 + rivals.indexOf(rival) % (Series.PALETTE.size() - 1);
  }

  private Axis lcoeAxis(boolean log) {
    String label = "LCOE (" + money.per("kWh") + ")";
    return log ? Axis.log(label) : Axis.linear(label);
  }

  private static Point labelled(int position, double value) {
    return Point.of(position, value).labelled(NumberWords.precise(value));
  }
}
