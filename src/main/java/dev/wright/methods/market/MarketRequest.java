package dev.wright.methods.market;

import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Technology;
import dev.wright.methods.study.MarketCosts;
import dev.wright.methods.study.Named;
import dev.wright.methods.study.StudyFile;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A study's {@code market} key, resolved against a case. Money is in the case's currency.
 *
 * @param technologies those that take the result, the one named first
 * @param startCost the capital cost per kW that the study's curves carry at the start
 * @param keepsNonLearningCost whether that comes on top of {@code capital_costs.csv}
 * @param matureCurve the curve that carries the shared share, if there is one
 * @param exchangeRate the case's currency for one unit of the study's
 */
record MarketRequest(
    List<String> technologies,
    double startCost,
    boolean keepsNonLearningCost,
    double floor,
    Optional<Curve> matureCurve,
    double exchangeRate) {

  static MarketRequest read(StudyFile file, MarketCosts costs, Case model) {
    boolean priced = !Double.isNaN(costs.capex().startPrice());
    StudyFile market =
        priced
            ? file.object("market", "technology", "scenario", "exchange_rate", "floor_per_kw")
            : file.object(
                "market",
                "technology",
                "scenario",
                "exchange_rate",
                "floor_per_kw",
                "capex_per_kw",
                "mature_technology");
    file.check();
    List<String> technologies = technologies(market, model);
    double given = market.number("capex_per_kw", StudyFile.AMOUNT, costs.capex().startPrice());
    double floor = market.number("floor_per_kw", StudyFile.AMOUNT_OR_ZERO, costs.capex().floor());
    boolean bringsMoney = !Double.isNaN(given) || floor > 0;
    double rate = bringsMoney ? exchangeRate(file, market, model.settings().currency()) : 1;
    Optional<Curve> mature =
        costs.sharedShare() > 0 ? matureCurve(market, model, technologies) : Optional.empty();
    if (costs.capex().rate() < 0 || costs.capex().laterRate() < 0) {
      file.error("market", "the market model cannot take a negative learning rate", "");
    }
    file.check();
    String first = technologies.get(0);
    boolean keeps = Double.isNaN(given) && !weights(model, first).isEmpty();
    double startCost = Double.isNaN(given) ? caseCost(model, first, keeps) : given * rate;
    if (!(startCost > 0)) {
      String hint = priced ? "" : "Give market.capex_per_kw.";
      market.error("technology", "there is no capital cost to start from", hint);
    }
    file.check();
    return new MarketRequest(technologies, startCost, keeps, floor * rate, mature, rate);
  }

  /** A technology's weight on each of its curves. */
  static Map<String, Double> weights(Case model, String technology) {
    Map<String, Double> weights = new HashMap<>();
    for (Curve curve : model.curves()) {
      curve.components().stream()
          .filter(component -> component.technology().id().equals(technology))
          .forEach(component -> weights.put(curve.id(), component.weight()));
    }
    return weights;
  }

  static double startPrice(Curve curve) {
    return curve.smooth().price(curve.smooth().start());
  }

  // A lone name brings its resource tiers: NAME_..., on the same curves with the same weights.
  private static List<String> technologies(StudyFile market, Case model) {
    List<String> ids = new ArrayList<>();
    if (market.items("technology").isEmpty()) {
      market.error("technology", "the value is missing", "Name a technology of the case.");
    }
    market.items("technology").forEach(name -> find(market, name, model).ifPresent(ids::add));
    if (ids.size() == 1 && market.get("technology").node().isTextual()) {
      String named = ids.get(0);
      Map<String, Double> weights = weights(model, named);
      model.technologies().stream()
          .map(Technology::id)
          .filter(id -> Names.foldKeyword(id).startsWith(Names.foldKeyword(named) + "_"))
          .filter(id -> !weights.isEmpty() && weights(model, id).equals(weights))
          .forEach(ids::add);
    }
    return ids.stream().distinct().toList();
  }

  private static Optional<String> find(StudyFile market, JsonValue typed, Case model) {
    String name = typed.text(market.problems());
    List<String> ids = model.technologies().stream().map(Technology::id).toList();
    Optional<String> id =
        ids.stream().filter(i -> Names.fold(i).equals(Names.fold(name))).findAny();
    if (id.isEmpty() && typed.node().isTextual()) {
      market
          .problems()
          .error(
              typed.problem(
                  "the case " + Names.quoted(model.settings().name()) + " has no such technology",
                  Names.suggest(name, ids)
                      + " Name another case with --case, or the scenario that adds it as market.scenario."));
    }
    return id;
  }

  private static double exchangeRate(StudyFile file, StudyFile market, String wanted) {
    for (Named rate : market.named("exchange_rate", StudyFile.AMOUNT)) {
      if (rate.name().isEmpty() || Names.fold(rate.name()).equals(Names.fold(wanted))) {
        return rate.value();
      }
    }
    String own = file.money().currency();
    if (own.isEmpty() && !market.has("exchange_rate")) {
      file.warn("currency", "not given, so the scenario takes it to be the case's, " + wanted, "");
    } else if (!Names.fold(own).equals(Names.fold(wanted))) {
      market.error(
          "exchange_rate",
          "there is no rate to the case's currency, " + wanted,
          "Give {%s: what one %s is worth in it}."
              .formatted(Names.quoted(wanted), own.isEmpty() ? "unit of money" : own));
    }
    return 1;
  }

  // The mature technology's main curve: a global one if it has any, and of those the dearest.
  private static Optional<Curve> matureCurve(StudyFile market, Case model, List<String> emerging) {
    String key = "mature_technology";
    if (!market.has(key)) {
      market.error(
          key, "the value is missing", "Name the technology that the related part is from.");
      return Optional.empty();
    }
    Optional<String> mature = find(market, market.get(key), model);
    if (mature.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Double> weights = weights(model, mature.get());
    if (emerging.contains(mature.get())) {
      market.error(key, "a technology cannot be its own mature relative", "");
    } else if (weights.isEmpty()) {
      market.error(key, "it is on no learning curve in the case", "Put it on one first.");
    }
    return model.curves().stream()
        .filter(curve -> weights.containsKey(curve.id()))
        .max(
            Comparator.comparing((Curve curve) -> !curve.local())
                .thenComparingDouble(c -> weights.getOrDefault(c.id(), 0.0) * startPrice(c)));
  }

  // The mean over the technology's regions of the part that learns, or of the part that does not.
  private static double caseCost(Case model, String technology, boolean learning) {
    Map<String, Double> weights = weights(model, technology);
    int year = model.settings().years().get(0);
    List<Double> costs = new ArrayList<>();
    for (var region : model.regions()) {
      double onCurves = 0;
      for (Curve curve : model.curves()) {
        var smooth = curve.localStarts().getOrDefault(region.id(), curve.smooth());
        onCurves += weights.getOrDefault(curve.id(), 0.0) * smooth.price(smooth.start());
      }
      for (var plant : region.plants()) {
        if (plant.technology().id().equals(technology)) {
          costs.add(learning ? onCurves : plant.capexPerKw().at(year));
        }
      }
    }
    return costs.stream().mapToDouble(Double::doubleValue).average().orElse(0);
  }
}
