package dev.wright.formulation;

import dev.wright.economics.Finance;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import java.util.List;

/**
 * The periods that a programme sees, and what a cost in each is worth today.
 *
 * @param years the first year of each period
 * @param firstOpen the first period still to be decided; builds before it are given
 */
public record Horizon(List<Integer> years, int endYear, double discountRate, int firstOpen) {

  public static Horizon of(Settings settings) {
    return new Horizon(settings.years(), settings.endYear(), settings.discountRate(), 0);
  }

  /** What a planner sees who stands at a period and looks so many years ahead. */
  public Horizon window(int period, int foresightYears) {
    int last = period;
    while (last + 1 < periods() && year(last + 1) - year(period) < foresightYears) {
      last++;
    }
    return new Horizon(
        years.subList(0, last + 1), year(last) + length(last) - 1, discountRate, period);
  }

  public int periods() {
    return years.size();
  }

  public int year(int period) {
    return years.get(period);
  }

  public int length(int period) {
    return (period + 1 < periods() ? year(period + 1) : endYear + 1) - year(period);
  }

  /** d(y) = (1+r)^-(y - first year). */
  public double discount(int year) {
    return Finance.discountFactor(discountRate, year - year(0));
  }

  /** The sum of d(y) over a period: the weight of a yearly cost. */
  public double weight(int period) {
    return discountedYears(year(period), length(period));
  }

  /** The share of a period's years in which a build of this vintage serves. */
  public double serving(Technology technology, int vintage, int period) {
    double left = year(vintage) + technology.lifetimeYears() - year(period);
    return period < vintage ? 0 : Math.max(0, Math.min(1, left / length(period)));
  }

  /** IDC x CRF + fixed_om_share. */
  public double annualCharge(Technology technology) {
    return Finance.annualCharge(
        discountRate,
        technology.lifetimeYears(),
        technology.constructionYears(),
        technology.fixedOmShare());
  }

  /** F(p) = (IDC x CRF + fixed_om_share) x the sum of d(y) over the years of service. */
  public double capitalWeight(Technology technology, int vintage) {
    double service = Math.min(technology.lifetimeYears(), endYear + 1 - year(vintage));
    return annualCharge(technology) * discountedYears(year(vintage), service);
  }

  private double discountedYears(int from, double years) {
    double sum = 0;
    double factor = discount(from);
    for (int passed = 0; passed < years; passed++) {
      sum += Math.min(1, years - passed) * factor;
      factor /= 1 + discountRate;
    }
    return sum;
  }
}
