package dev.wright.methods.targets;

import dev.wright.economics.Finance;
import dev.wright.economics.LearningCurve;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * An LCOE to be met after some deployment, and the costs it allows. Costs are per kW, which is
 * thousands per MW.
 *
 * @param rates the learning rate of each class of maturity
 */
record LcoeTarget(
    double lcoePerMwh,
    double capacityFactor,
    double todayMw,
    double targetMw,
    double discountRate,
    double lifetimeYears,
    double opexFraction,
    double contingencyShare,
    String omMaturity,
    Map<String, Double> rates,
    List<Centre> centres) {

  /** The capital cost by category, its contingency and total, and discounted lifetime O&amp;M. */
  record Costs(Map<String, Double> categories, double contingency, double lifetimeOm) {
    double capex() {
      return sum(categories) + contingency;
    }
  }

  /** B = T x 8760 cf a / (1 + m a), with a = 1 / CRF: the capital cost whose LCOE is T. */
  double budget() {
    double charge = Finance.annualCharge(discountRate, lifetimeYears, 0, opexFraction);
    return lcoePerMwh / 1000 / Finance.lcoePerKwh(charge, capacityFactor, 0);
  }

  double rate(String maturity) {
    return Objects.requireNonNull(rates.get(maturity));
  }

  /** U = (Xt/X)^b: how much dearer something may be at a capacity than at the target. */
  double uplift(double rate, double mw) {
    return LearningCurve.of(targetMw, 1, rate).price(mw);
  }

  double commercial(Centre centre) {
    return centre.share() * budget();
  }

  double today(Centre centre) {
    return commercial(centre) * uplift(rate(centre.maturity()), todayMw);
  }

  Costs commercial() {
    Map<String, Double> categories = new LinkedHashMap<>();
    centres.forEach(centre -> categories.merge(centre.category(), commercial(centre), Double::sum));
    return new Costs(categories, contingencyShare * budget(), lifetimeOm());
  }

  /** CAPEX = sum of the centres / (1 - c). O&amp;M learns by itself: it is not m x this CAPEX. */
  Costs today() {
    Map<String, Double> categories = new LinkedHashMap<>();
    centres.forEach(centre -> categories.merge(centre.category(), today(centre), Double::sum));
    double contingency = sum(categories) * contingencyShare / (1 - contingencyShare);
    return new Costs(categories, contingency, lifetimeOm() * uplift(rate(omMaturity), todayMw));
  }

  /** The rates weighted by share, without contingency and O&amp;M. */
  double weightedRate() {
    return centres.stream().mapToDouble(centre -> centre.share() * rate(centre.maturity())).sum()
        / centres.stream().mapToDouble(Centre::share).sum();
  }

  LcoeTarget shifted(double points) {
    return varied(capacityFactor, discountRate, targetMw, opexFraction, rate -> rate + points);
  }

  /** The same target with the inputs of the sensitivity replaced. */
  LcoeTarget varied(
      double factor, double discount, double mw, double opex, DoubleUnaryOperator rate) {
    Map<String, Double> changed = new LinkedHashMap<>(rates);
    changed.replaceAll((maturity, old) -> rate.applyAsDouble(old));
    return new LcoeTarget(
        lcoePerMwh,
        factor,
        todayMw,
        mw,
        discount,
        lifetimeYears,
        opex,
        contingencyShare,
        omMaturity,
        changed,
        centres);
  }

  // OM = B m a
  private double lifetimeOm() {
    return budget() * opexFraction / Finance.capitalRecoveryFactor(discountRate, lifetimeYears);
  }

  private static double sum(Map<String, Double> categories) {
    return categories.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
