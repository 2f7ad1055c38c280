package dev.wright.methods.costcurve;

import dev.wright.economics.Finance;
import dev.wright.methods.costcurve.CurveInputs.Component;
import dev.wright.methods.study.Answer;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.MarketCosts;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.Named;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far cost and LCOE fall with capacity, and when a device matches a rival. */
public final class CostCurve {
  public static final List<StudyTable> TABLES = List.of(CurveInputs.COMPONENTS);

  final CurveInputs inputs;
  final DataTable components =
      DataTable.of("components", "name", "cost", "cost_share", "learning_rate", "contribution");
  final DataTable curve =
      DataTable.of("curve", "mw", "capex_per_kw", "om_per_kw_year", "lcoe_per_kwh");
  final DataTable breakEven = DataTable.of("break_even", "name", "target", "mw");
  final DataTable parity = DataTable.of("parity", "learning_rate", "name", "target", "mw");
  private final DataTable tornado =
      DataTable.of("tornado", "mw", "input", "base_value", "lowered", "raised");
  private final Device device;

  private CostCurve(CurveInputs inputs) {
    this.inputs = inputs;
    device = inputs.device();
    for (Component part : inputs.components()) {
      double share = part.cost() / CurveInputs.cost(inputs.components());
      components.add(part.name(), part.cost(), share, part.rate(), share * part.rate());
    }
    for (double mw : inputs.atMw()) {
      double capex = device.capex().price(mw);
      curve.add(mw, capex, capex * device.omFraction(), device.lcoePerKwh(mw));
    }
    for (Named rival : inputs.rivals()) {
      breakEven.add(rival.name(), rival.value(), device.breakEvenMw(rival.value()));
    }
    for (double rate : inputs.parityRates()) {
      for (Named rival : inputs.rivals()) {
        double mw = device.withRate(rate).breakEvenMw(rival.value());
        parity.add(rate, rival.name(), rival.value(), mw);
      }
    }
    for (double mw : tornadoCapacities()) {
      for (TornadoInput input : TornadoInput.values()) {
        List<Double> swing = swing(input, mw);
        tornado.add(mw, input.key(), input.of(device), swing.get(0), swing.get(1));
      }
    }
  }

  public static Answer run(StudyFile file) {
    CostCurve study = new CostCurve(CurveInputs.read(file));
    if (study.device.capex().rate() * TornadoInput.RAISED >= 1) {
      file.warn("learning_rate", "a quarter more is 100% or over, so the tornado omits it", "");
    }
    return new Answer(
        study.results(),
        study.summary(study.eachBreakEven()),
        study.summary(study.breakEvenInBrief()),
        List.of(study.components, study.curve, study.breakEven, study.parity, study.tornado),
        new CurveReport(study).blocks(),
        Optional.of(study.marketCosts()));
  }

  /** Ten and a thousand times today's capacity, and the one asked for. */
  List<Double> tornadoCapacities() {
    double start = device.capex().start();
    return List.of(10 * start, 1000 * start, inputs.tornadoMw()).stream()
        .distinct()
        .sorted()
        .toList();
  }

  /** The relative change in LCOE with the input lowered, and raised. */
  List<Double> swing(TornadoInput input, double mw) {
    return List.of(
        device.change(input, TornadoInput.LOWERED, mw),
        device.change(input, TornadoInput.RAISED, mw));
  }

  private TornadoInput largest() {
    return Arrays.stream(TornadoInput.values())
        .max(Comparator.comparingDouble(this::width))
        .orElseThrow();
  }

  private double width(TornadoInput input) {
    return swing(input, inputs.tornadoMw()).stream()
        .filter(Double::isFinite)
        .mapToDouble(Math::abs)
        .sum();
  }

  private ResultJson results() {
    ResultJson swings = new ResultJson();
    for (TornadoInput input : TornadoInput.values()) {
      swings.with(input.key(), swing(input, inputs.tornadoMw()));
    }
    double rate = device.discountRate();
    return new ResultJson()
        .with("learning_rate", device.capex().rate())
        .with("bottom_up_learning_rate", CurveInputs.bottomUpRate(inputs.components()))
        .with("components", components)
        .with("idc", Finance.interestDuringConstruction(rate, device.constructionYears()))
        .with("crf", Finance.capitalRecoveryFactor(rate, device.lifetimeYears()))
        .with("curve", curve)
        .with("break_even", breakEven)
        .with("parity", parity)
        .with("tornado_mw", inputs.tornadoMw())
        .with("tornado", swings)
        .with("largest_swing", largest().key());
  }

  private List<String> summary(List<String> breakEvens) {
    Money money = inputs.money();
    double start = device.capex().start();
    double mw = inputs.tornadoMw();
    List<String> lines = new ArrayList<>();
    lines.add(
        "At a learning rate of %s, the LCOE goes from %s at %s MW to %s at %s MW."
            .formatted(
                NumberWords.precisePercent(device.capex().rate()),
                money.per(device.lcoePerKwh(start), "kWh"),
                NumberWords.precise(start),
                NumberWords.precise(device.lcoePerKwh(mw)),
                NumberWords.precise(mw)));
    lines.addAll(breakEvens);
    List<Double> swing = swing(largest(), mw);
    lines.add(
        "%s matters most at %s MW: a quarter less or more moves the LCOE by %s or %s."
            .formatted(
                largest().label(device),
                NumberWords.precise(mw),
                NumberWords.change(swing.get(0)),
                NumberWords.change(swing.get(1))));
    return lines;
  }

  private List<String> eachBreakEven() {
    return inputs.rivals().stream()
        .map(rival -> "Break-even with %s: %s.".formatted(priced(rival), breakEven(rival)))
        .toList();
  }

  /** The dearest rival is met first and the cheapest last, so those two span the rest. */
  private List<String> breakEvenInBrief() {
    List<Named> rivals =
        inputs.rivals().stream().sorted(Comparator.comparingDouble(Named::value)).toList();
    if (rivals.size() <= 2) {
      return eachBreakEven();
    }
    Named dearest = rivals.get(rivals.size() - 1);
    return List.of(
        "Break-even with the dearest of %d rivals, %s: %s. With the cheapest, %s: %s."
            .formatted(
                rivals.size(),
                priced(dearest),
                breakEven(dearest),
                priced(rivals.get(0)),
                breakEven(rivals.get(0))));
  }

  private String priced(Named rival) {
    String cost = inputs.money().per(rival.value(), "kWh");
    return rival.name().isEmpty() ? cost : rival.name() + " at " + cost;
  }

  private String breakEven(Named rival) {
    double mw = device.breakEvenMw(rival.value());
    if (Double.isFinite(mw)) {
      return mw == device.capex().start() ? "competitive already" : NumberWords.precise(mw) + " MW";
    }
    return rival.value() <= device.variableOmPerKwh()
        ? "never, as variable O&M alone costs that much"
        : "never, as the cost does not fall that far";
  }

  private MarketCosts marketCosts() {
    return new MarketCosts(
        device.capex(),
        0,
        Map.of(
            "lifetime_years", device.lifetimeYears(),
            "construction_years", device.constructionYears(),
            "fixed_om_share", device.omFraction()),
        Map.of(
            "fixed_om_per_kw_year", 0.0, "variable_om_per_mwh", 1000 * device.variableOmPerKwh()));
  }
}
