package dev.wright.odds;

import dev.wright.input.model.Region;
import dev.wright.input.model.Shocks;
import dev.wright.sweep.outcome.Figures;
import dev.wright.sweep.outcome.SweepRun;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * What a study's futures came to.
 *
 * @param runs one for each future
 * @param others the same under the scenario that it is set against; none if there is none
 */
record Odds(OddsTerms terms, List<SweepRun> runs, List<SweepRun> others) {
  /** An uncertain input, and its rank correlation with an outcome. */
  record Driver(String input, double correlation) {}

  List<SweepRun> solved() {
    return SweepRun.solved(runs);
  }

  List<Integer> years() {
    return terms.input().settings().reportedYears();
  }

  int lastYear() {
    return years().get(years().size() - 1);
  }

  /** A figure of the whole case. */
  Figures.Key key(String quantity, String subject) {
    return new Figures.Key(quantity, Figures.whole(terms.input()), subject);
  }

  List<Figures.Key> keys() {
    return figures(solved().get(0)).keys().stream()
        .filter(key -> Figures.QUANTITIES.contains(key.quantity()))
        .toList();
  }

  Spread spread(Figures.Key key, int year) {
    return spread(List.of(key), year);
  }

  /** Of the sum of some figures, of which any may be absent. */
  Spread spread(List<Figures.Key> keys, int year) {
    return new Spread(solved().stream().mapToDouble(run -> sum(run, keys, year)).toArray());
  }

  /** The futures that have a plan under both scenarios. */
  List<SweepRun> paired() {
    return others.isEmpty()
        ? List.of()
        : solved().stream().filter(run -> twin(run).outcome().status().hasPlan()).toList();
  }

  /** This scenario's figure less the other's, future by future. */
  Spread effect(List<Figures.Key> keys, int year) {
    // A technology that only one of them has has no capacity in the other, but no cost either.
    double absent = keys.get(0).quantity().contains("_per_") ? Double.NaN : 0;
    return new Spread(
        paired().stream()
            .mapToDouble(
                run -> {
                  double other = sum(twin(run), keys, year);
                  return sum(run, keys, year) - (Double.isNaN(other) ? absent : other);
                })
            .toArray());
  }

  Spread.Chance chance(Target target) {
    return spread(target.key(), target.year()).chance(target::isPassedBy);
  }

  /** The inputs that move a figure by more than chance could, the strongest first. */
  List<Driver> drivers(List<Figures.Key> keys, int year) {
    Spread outcome = spread(keys, year);
    List<Map<String, Double>> drawn = solved().stream().map(run -> inputs(run, year)).toList();
    return drawn.get(0).keySet().stream()
        .map(
            name ->
                new Driver(
                    name,
                    outcome.beyondChance(
                        drawn.stream().mapToDouble(one -> one.getOrDefault(name, 0.0)).toArray())))
        .filter(driver -> driver.correlation != 0)
        .sorted(Comparator.comparingDouble(driver -> -Math.abs(driver.correlation)))
        .toList();
  }

  /** What was drawn, by name: an exponent's change, or a factor as it stands in a year. */
  Map<String, Double> inputs(SweepRun run, int year) {
    Shocks future = terms.own.futures().draw(run.number());
    int period = years().indexOf(year);
    ToDoubleFunction<Shocks.Drift> factor =
        drift -> Math.exp(drift.logs().get(Math.min(period, drift.logs().size() - 1)));
    Map<String, Double> named = new LinkedHashMap<>();
    future
        .curves()
        .forEach(
            (curve, own) -> {
              named.put("learning rate of " + curve, own.exponent());
              named.put("price shocks to " + curve, factor.applyAsDouble(own.noise()));
              named.put("floor of " + curve, own.floor());
            });
    future
        .fuelPrices()
        .forEach((fuel, drift) -> named.put("price of " + fuel, factor.applyAsDouble(drift)));
    future
        .capitalCosts()
        .forEach(
            (id, drift) -> named.put("other capital cost of " + id, factor.applyAsDouble(drift)));
    double usual = 0;
    double drawn = 0;
    for (Region region : terms.input().regions()) {
      Shocks.Drift drift = future.demand().get(region.id());
      usual += region.demandTwh().at(year);
      drawn += region.demandTwh().at(year) * (drift == null ? 1 : factor.applyAsDouble(drift));
    }
    named.put("demand", drawn / usual);
    future.adjustment().forEach((id, by) -> named.put("adjustment costs of " + id, by));
    future.om().forEach((id, by) -> named.put("O&M of " + id, by));
    future.yields().forEach((id, by) -> named.put("yield of " + id, by));
    return named;
  }

  private SweepRun twin(SweepRun run) {
    return others.get(run.number() - 1);
  }

  private double sum(SweepRun run, List<Figures.Key> keys, int year) {
    int period = run.outcome().years().indexOf(year);
    return keys.stream()
        .mapToDouble(key -> figures(run).at(key, period))
        .filter(Double::isFinite)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  private static Figures figures(SweepRun run) {
    return Objects.requireNonNull(run.outcome().figures());
  }
}
