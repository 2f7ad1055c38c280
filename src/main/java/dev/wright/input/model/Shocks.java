package dev.wright.input.model;

import dev.wright.economics.LearningCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;

/**
 * How one future departs from a case. Whatever is not named stays as the case has it.
 *
 * @param curves by curve
 * @param fuelPrices by fuel
 * @param demand by region
 * @param capitalCosts by technology, of the part that does not learn
 * @param adjustment by technology or group, a factor on its adjustment costs
 * @param om by technology, a factor on all its O&amp;M
 * @param yields by technology, a factor on its availability
 */
public record Shocks(
    Map<String, Learning> curves,
    Map<String, Drift> fuelPrices,
    Map<String, Drift> demand,
    Map<String, Drift> capitalCosts,
    Map<String, Double> adjustment,
    Map<String, Double> om,
    Map<String, Double> yields) {

  public static final Shocks NONE =
      new Shocks(Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of());

  /** Past this the cumulative cost of a curve would no longer grow with its experience. */
  private static final double MOST_EXPONENT = 0.99;

  /**
   * The logarithm of a factor, in the first year of each period.
   *
   * @param persistence how much of it is expected to be left a year later
   */
  public record Drift(List<Double> logs, double persistence) {
    /** The factor in a year, as it is known or expected in the period {@code now}. */
    double factor(int year, List<Integer> years, int now) {
      if (year >= years.get(now)) {
        return Math.exp(logs.get(now) * Math.pow(persistence, year - years.get(now)));
      }
      List<TimeSeries.Point> known = new ArrayList<>();
      for (int p = 0; p <= now; p++) {
        known.add(new TimeSeries.Point(years.get(p), logs.get(p), ""));
      }
      return Math.exp(new TimeSeries(known).at(year));
    }
  }

  /**
   * A curve's own fate.
   *
   * @param exponent is added to the exponent of each stage, which does not go below 0
   * @param floor multiplies the floor, which does not go above the start
   * @param noise multiplies the whole price
   */
  public record Learning(double exponent, double floor, Drift noise) {
    public LearningCurve of(LearningCurve curve) {
      return new LearningCurve(
          curve.start(),
          curve.startPrice(),
          moved(curve.rate()),
          curve.transition(),
          moved(curve.laterRate()),
          Math.min(floor * curve.floor(), Math.max(curve.floor(), curve.startPrice())));
    }

    private double moved(double rate) {
      double b = LearningCurve.exponent(rate);
      return exponent == 0
          ? rate
          : LearningCurve.rateOf(Math.max(0, Math.min(Math.max(b, MOST_EXPONENT), b + exponent)));
    }
  }

  /** The case with what holds from the start, and is plain to whoever builds. */
  public Case fromTheStart(Case input) {
    Case kept = input.withTechnologies(this::withOm);
    return kept.with(
        kept.technologies(),
        kept.curves(),
        kept.regions().stream()
            .map(
                region ->
                    region.with(
                        region.plants().stream().map(this::lasting).toList(), region.limits()))
            .toList());
  }

  /** The case as it has turned out up to a period, and is then expected to go on. */
  public Case knownIn(int period, Case input) {
    List<Integer> years = input.settings().years();
    List<Region> regions = new ArrayList<>();
    for (Region region : input.regions()) {
      Optional<Drift> load = Optional.ofNullable(demand.get(region.id()));
      List<Plant> plants = new ArrayList<>();
      for (Plant plant : region.plants()) {
        Technology technology = plant.technology();
        Optional<Drift> capital = Optional.ofNullable(capitalCosts.get(technology.id()));
        Optional<Drift> fuel = technology.fuel().map(burned -> fuelPrices.get(burned.id()));
        plants.add(
            new Plant(
                technology,
                plant.availability(),
                drifted(plant.capexPerKw(), capital, years, period),
                plant.existingGw(),
                drifted(plant.fuelPricePerMwh(), fuel, years, period),
                plant.subsidies(),
                plant.adjustment()));
      }
      regions.add(
          region.with(
              drifted(region.demandTwh(), load, years, period),
              drifted(region.netImportsTwh(), load, years, period),
              plants));
    }
    return input.with(input.technologies(), input.curves(), regions);
  }

  /** A curve as it turns out. Its noise takes the form of a step change in each period. */
  public Curve outturn(Curve curve, List<Integer> years) {
    Learning own = curves.get(curve.id());
    if (own == null) {
      return curve;
    }
    List<Curve.Innovation> steps = new ArrayList<>(curve.innovations());
    List<Double> logs = own.noise().logs();
    for (int p = 1; p < logs.size(); p++) {
      steps.add(
          new Curve.Innovation(years.get(p), -Math.expm1(logs.get(p) - logs.get(p - 1)), 0, 0, 0));
    }
    return curve.withShape(own::of, steps);
  }

  /** A series times a factor, with a point in each period so that each reads its own. */
  public static TimeSeries times(
      TimeSeries series, List<Integer> years, IntToDoubleFunction factor) {
    TreeSet<Integer> all = new TreeSet<>(years);
    series.points().forEach(point -> all.add(point.year()));
    if (series.isEmpty() || all.stream().allMatch(year -> factor.applyAsDouble(year) == 1)) {
      return series;
    }
    return new TimeSeries(
        all.stream()
            .map(
                year ->
                    new TimeSeries.Point(year, series.at(year) * factor.applyAsDouble(year), ""))
            .toList());
  }

  private static TimeSeries drifted(
      TimeSeries series, Optional<Drift> drift, List<Integer> years, int period) {
    return drift
        .map(
            by ->
                times(
                    series,
                    years,
                    year -> by.factor(year, years, Math.min(period, by.logs().size() - 1))))
        .orElse(series);
  }

  private Technology withOm(Technology one) {
    double by = om.getOrDefault(one.id(), 1.0);
    return one.withUpkeep(
        one.lifetimeYears(),
        by * one.fixedOmPerKwYear(),
        by * one.fixedOmShare(),
        by * one.variableOmPerMwh());
  }

  private Plant lasting(Plant plant) {
    return new Plant(
            plant.technology(),
            plant.availability(),
            plant.capexPerKw(),
            plant.existingGw(),
            plant.fuelPricePerMwh(),
            plant.subsidies(),
            plant.adjustment().map(own -> own.times(adjustment.getOrDefault(own.subject(), 1.0))))
        .withYieldTimes(yields.getOrDefault(plant.technology().id(), 1.0));
  }
}
