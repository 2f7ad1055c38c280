package dev.wright.methods.costcurve;

import static dev.wright.methods.study.StudyFile.AMOUNT;
import static dev.wright.methods.study.StudyFile.AMOUNT_OR_ZERO;
import static dev.wright.methods.study.StudyFile.LEARNING_RATE;

import dev.wright.economics.LearningCurve;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.Named;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.Column;
import dev.wright.table.JsonValue;
import dev.wright.table.NumberWords;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import java.util.List;

/**
 * A checked {@code cost-curve} study.
 *
 * @param rivals LCOEs per kWh
 */
record CurveInputs(
    Device device,
    List<Component> components,
    List<Double> atMw,
    List<Named> rivals,
    List<Double> parityRates,
    double tornadoMw,
    Money money) {

  /** A part of the capital cost with its own learning rate. */
  record Component(String name, double cost, double rate) {}

  static final StudyTable COMPONENTS =
      new StudyTable(
          "components",
          Schema.of(
                  Column.name("name"),
                  Column.number("cost", AMOUNT_OR_ZERO),
                  Column.number("learning_rate", LEARNING_RATE))
              .alsoHeaded("name", "component")
              .alsoHeaded("cost", "capex(_.*)?|cost_.*"));

  static CurveInputs read(StudyFile file) {
    file.allow(
        "components",
        "learning_rate",
        "second_stage",
        "capex_per_kw",
        "start_mw",
        "discount_rate",
        "lifetime_years",
        "construction_years",
        "om_fraction",
        "variable_om_per_kwh",
        "capacity_factor",
        "at_mw",
        "targets_per_kwh",
        "parity_rates",
        "tornado_mw",
        "market");
    List<Component> components = components(file);
    Device device =
        new Device(
            curve(file, components),
            file.number("discount_rate", Range.RATE),
            file.number("lifetime_years", StudyFile.LIFETIME),
            file.number("construction_years", Range.between(0, 100)),
            file.number("om_fraction", Range.FRACTION),
            file.number("variable_om_per_kwh", AMOUNT_OR_ZERO, 0),
            file.number("capacity_factor", StudyFile.CAPACITY_FACTOR));
    double startMw = device.capex().start();
    CurveInputs inputs =
        new CurveInputs(
            device,
            components,
            file.numbers("at_mw", AMOUNT),
            file.named("targets_per_kwh", AMOUNT_OR_ZERO),
            file.numbers("parity_rates", LEARNING_RATE, List.of()),
            file.number("tornado_mw", AMOUNT, 1000 * startMw),
            file.money());
    file.items("at_mw").forEach(mw -> checkOnCurve(file, mw, startMw));
    if (file.has("tornado_mw")) {
      checkOnCurve(file, file.get("tornado_mw"), startMw);
    }
    file.check();
    if (device.capex().startPrice() >= 1e6) {
      file.warn("capex_per_kw", "unusually high", "Check the unit: is it per MW?");
    }
    double today = device.lcoePerKwh(startMw);
    if (inputs.rivals.stream().anyMatch(rival -> rival.value() > 30 * today)) {
      file.warn("targets_per_kwh", "a target is over 30 times today's LCOE", "Is it per MWh?");
    }
    return inputs;
  }

  /** LR = sum(c_i LR_i) / sum(c_i); NaN with no components. */
  static double bottomUpRate(List<Component> components) {
    return components.stream().mapToDouble(part -> part.cost * part.rate).sum() / cost(components);
  }

  static double cost(List<Component> components) {
    return components.stream().mapToDouble(Component::cost).sum();
  }

  private static List<Component> components(StudyFile file) {
    if (!file.hasRows("components")) {
      if (!file.has("learning_rate")) {
        file.error("learning_rate", "the value is missing", "Give learning_rate or components.");
      }
      return List.of();
    }
    List<Component> components =
        COMPONENTS.rows(file).stream()
            .map(r -> new Component(r.text("name"), r.number("cost"), r.number("learning_rate")))
            .toList();
    if (!components.isEmpty() && cost(components) == 0) {
      file.error("components", "the costs add up to 0", "They weight the rates: fill them in.");
    }
    return components;
  }

  private static LearningCurve curve(StudyFile file, List<Component> components) {
    LearningCurve curve =
        LearningCurve.of(
            file.number("start_mw", AMOUNT),
            file.number("capex_per_kw", AMOUNT),
            file.number("learning_rate", LEARNING_RATE, bottomUpRate(components)));
    if (!file.has("second_stage")) {
      return curve;
    }
    StudyFile stage = file.object("second_stage", "from_mw", "learning_rate");
    double fromMw = stage.number("from_mw", AMOUNT);
    if (fromMw < curve.start()) {
      stage.warn("from_mw", "this is below start_mw, so the second stage applies throughout", "");
    }
    return curve.withSecondStage(fromMw, stage.number("learning_rate", LEARNING_RATE));
  }

  private static void checkOnCurve(StudyFile file, JsonValue mw, double startMw) {
    if (file.number(mw, AMOUNT) < startMw) {
      file.problems()
          .error(
              mw.problem(
                  "below start_mw, where the curve begins",
                  "Give a cumulative capacity of at least " + NumberWords.typed(startMw) + " MW."));
    }
  }
}
