package dev.wright.results;

import dev.wright.economics.Finance;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import java.util.List;

/** The case's time, counted year by year and apart from the formulation's own weights. */
record Calendar(Settings settings) {

  int periods() {
    return settings.years().size();
  }

  /** The periods that the result tables show. */
  int reported() {
    return settings.reportedYears().size();
  }

  int year(int period) {
    return settings.years().get(period);
  }

  /** The first year after a period. */
  int end(int period) {
    return period + 1 < periods() ? year(period + 1) : settings.endYear() + 1;
  }

  int length(int period) {
    return end(period) - year(period);
  }

  /** The years since the period before began, over which a period's new capacity was built. */
  int since(int period) {
    return period > 0 ? year(period) - year(period - 1) : 1;
  }

  double discount(int year) {
    return Finance.discountFactor(settings.discountRate(), year - year(0));
  }

  /** How much of a year a build of this vintage serves. */
  double serves(double lifetimeYears, int vintage, int year) {
    int age = year - year(vintage);
    return age < 0 ? 0 : Math.max(0, Math.min(1, lifetimeYears - age));
  }

  /** The mean of {@link #serves} over a period's years. */
  double servesIn(double lifetimeYears, int vintage, int period) {
    double years = 0;
    for (int year = year(period); year < end(period); year++) {
      years += serves(lifetimeYears, vintage, year);
    }
    return years / length(period);
  }

  /** The share of an annuity's present value, over so many years, that is inside the horizon. */
  double shareInside(double years, int vintage) {
    if (year(vintage) + years <= settings.endYear() + 1) {
      return 1;
    }
    double inside = 0;
    double all = 0;
    for (int year = year(vintage); serves(years, vintage, year) > 0; year++) {
      double worth = serves(years, vintage, year) * discount(year);
      inside += year <= settings.endYear() ? worth : 0;
      all += worth;
    }
    return inside / all;
  }

  /** IDC x CRF at the region's cost of capital for a vintage. */
  double recovery(Region region, Technology technology, int vintage) {
    double rate = region.costOfCapital(technology, year(vintage), settings.discountRate());
    return Finance.annualCharge(
        rate, technology.lifetimeYears(), technology.constructionYears(), 0);
  }

  /** What one unit of capital costs in each year of service. */
  double annualCharge(Region region, Technology technology, int vintage) {
    return recovery(region, technology, vintage) + technology.fixedOmShare();
  }

  /** "in 2030", or "in 3 periods from 2030 to 2040". */
  String when(List<Integer> periods) {
    return periods.size() == 1
        ? "in " + year(periods.get(0))
        : "in "
            + periods.size()
            + " periods from "
            + year(periods.get(0))
            + " to "
            + year(periods.get(periods.size() - 1));
  }
}
