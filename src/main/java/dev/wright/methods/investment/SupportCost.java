package dev.wright.methods.investment;

import dev.wright.economics.Finance;
import java.util.Arrays;
import java.util.Optional;

/**
 * What one pathway pays, month by month, until the LCOE meets its target. Public months count from
 * the start of the programme, so in pathway 2a they include the wait for it.
 */
final class SupportCost {
  static final int MAX_YEARS = 500;
  private static final double HOURS_PER_MONTH = 8766.0 / 12;

  private final Deployment deployment;
  private final Pathway pathway;
  private final Innovation innovation;
  private final int delay;
  private final int supportMonths;

  /** What tranche j + 1 is paid in each month of its support. */
  private final double[] payments;

  private final boolean reachesParity;

  private SupportCost(Deployment deployment, Pathway pathway, Innovation innovation) {
    this.deployment = deployment;
    this.pathway = pathway;
    this.innovation = innovation;
    delay = pathway == Pathway.INNOVATE_FIRST ? months(innovation.years()) : 0;
    supportMonths = months(deployment.supportYears());
    double[] pay = new double[12 * MAX_YEARS];
    int built = 0;
    double lcoe = lcoeAt(delay);
    while (lcoe > deployment.targetLcoe() && built < pay.length) {
      // pay_j = (Q(j) - Q(j-1)) cf 8766/12 (L(j-1) - W): a tranche is priced before it is built.
      double mw = deployment.mwAfter(built + 1) - deployment.mwAfter(built);
      double mwh = mw * deployment.capacityFactor() * HOURS_PER_MONTH;
      pay[built++] = mwh * (lcoe - deployment.wholesalePrice());
      lcoe = lcoeAt(delay + built);
    }
    payments = Arrays.copyOf(pay, built);
    reachesParity = lcoe <= deployment.targetLcoe();
  }

  /** Empty if parity does not come within {@link #MAX_YEARS}. */
  static Optional<SupportCost> of(Deployment deployment, Pathway pathway, Innovation innovation) {
    return Optional.of(new SupportCost(deployment, pathway, innovation))
        .filter(subsidy -> subsidy.reachesParity && Double.isFinite(subsidy.total()));
  }

  int parityMonth() {
    return delay + payments.length;
  }

  double parityMw() {
    return mwAt(parityMonth());
  }

  double mwAt(int month) {
    return deployment.mwAfter(Math.max(0, month - delay));
  }

  /** L(n) = Lc max(1, Q(n)/Qc)^-b (1 - s w(n)). */
  double lcoeAt(int month) {
    return deployment.lcoeAt(mwAt(month)) * (1 - innovation.reduction() * adoption(month));
  }

  double revenueSupport() {
    return Arrays.stream(payments).sum() * supportMonths;
  }

  double programmeCost() {
    return pathway == Pathway.DEPLOY ? 0 : innovation.cost();
  }

  double total() {
    return revenueSupport() + programmeCost();
  }

  /** Every payment and the programme's cost, with month i discounted by (1+r)^(-i/12). */
  double presentValue() {
    double tranches = 0;
    for (int j = 1; j <= payments.length; j++) {
      tranches += payments[j - 1] * discount(delay + j);
    }
    return tranches * annuity(supportMonths)
        + programmeCost() / programmeMonths() * annuity(programmeMonths());
  }

  /** Spend in year 1, 2, ..., the programme included. Month i is in year floor(i/12) + 1. */
  double[] annualSpend() {
    int lastPayment = payments.length == 0 ? 0 : parityMonth() + supportMonths - 1;
    double[] spend = new double[Math.max(lastPayment, programmeMonths() - 1) / 12 + 1];
    for (int j = 1; j <= payments.length; j++) {
      spread(spend, payments[j - 1], delay + j, supportMonths);
    }
    spread(spend, programmeCost() / programmeMonths(), 0, programmeMonths());
    return spend;
  }

  double peakAnnual() {
    return Arrays.stream(annualSpend()).max().orElse(0);
  }

  /** The first year of the highest spend; rounding does not pick among the years of a plateau. */
  int peakYear() {
    double[] spend = annualSpend();
    double peak = peakAnnual();
    int year = 1;
    while (spend[year - 1] < peak * (1 - 1e-12)) {
      year++;
    }
    return year;
  }

  /** The lifetime payments of the tranches that start in a month up to 12 x year. */
  double committed(double year) {
    int started = (int) Math.max(0, Math.min(payments.length, Math.floor(12 * year) - delay));
    return Arrays.stream(payments, 0, started).sum() * supportMonths;
  }

  double committedShare(double year) {
    return revenueSupport() == 0 ? 0 : committed(year) / revenueSupport();
  }

  static int months(double years) {
    return (int) Math.rint(12 * years);
  }

  private double adoption(int month) {
    int sinceProgramme = month - months(innovation.years());
    int transition = months(innovation.transitionYears());
    return switch (pathway) {
      case DEPLOY -> 0;
      case INNOVATE_FIRST -> sinceProgramme >= 0 ? 1 : 0;
      case BOTH ->
          sinceProgramme >= transition
              ? 1
              : Math.max(0, sinceProgramme) / Math.max(1.0, transition);
    };
  }

  // A programme of no length is paid in month 0.
  private int programmeMonths() {
    return pathway == Pathway.DEPLOY ? 1 : Math.max(1, months(innovation.years()));
  }

  private double discount(int month) {
    return Finance.discountFactor(deployment.discountRate(), month / 12.0);
  }

  // The present value of 1 at the start of each of so many months.
  private double annuity(int months) {
    double monthlyRate = Math.expm1(Math.log1p(deployment.discountRate()) / 12);
    return (1 + monthlyRate) / Finance.capitalRecoveryFactor(monthlyRate, months);
  }

  private static void spread(double[] years, double monthly, int firstMonth, int months) {
    int end = firstMonth + months;
    for (int year = firstMonth / 12; year * 12 < end; year++) {
      years[year] += monthly * (Math.min(end, year * 12 + 12) - Math.max(firstMonth, year * 12));
    }
  }
}
