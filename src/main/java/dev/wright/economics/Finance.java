package dev.wright.economics;

/** Annuities, interest during construction and levelised cost. Rates are fractions a year. */
public final class Finance {
  /** The hours of a model year. */
  public static final double HOURS_PER_YEAR = 8760;

  private Finance() {}

  /** CRF = r / (1 - (1+r)^-life), or 1 / life when r is 0. */
  public static double capitalRecoveryFactor(double rate, double lifetimeYears) {
    return rate == 0 ? 1 / lifetimeYears : rate / -Math.expm1(-lifetimeYears * Math.log1p(rate));
  }

  /** IDC = ((1+r)^P - 1) / (r P), or 1 when r or P is 0. */
  public static double interestDuringConstruction(double rate, double constructionYears) {
    if (rate == 0 || constructionYears == 0) {
      return 1;
    }
    return Math.expm1(constructionYears * Math.log1p(rate)) / (rate * constructionYears);
  }

  /** What one unit of capital costs in each year of service: IDC x CRF + the O&amp;M share. */
  public static double annualCharge(
      double rate, double lifetimeYears, double constructionYears, double fixedOmShare) {
    return interestDuringConstruction(rate, constructionYears)
            * capitalRecoveryFactor(rate, lifetimeYears)
        + fixedOmShare;
  }

  /** (1+r)^-years. */
  public static double discountFactor(double rate, double years) {
    return Math.pow(1 + rate, -years);
  }

  /** Levelised cost per kWh of a plant with the given yearly fixed cost and running cost. */
  public static double lcoePerKwh(
      double fixedCostPerKwYear, double capacityFactor, double runningCostPerKwh) {
    return fixedCostPerKwYear / (HOURS_PER_YEAR * capacityFactor) + runningCostPerKwh;
  }
}
