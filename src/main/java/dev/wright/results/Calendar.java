package dev.wright.results;

import dev.wright.economics.Finance;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;

/** The case's time, counted year by year and apart from the formulation's own weights. */
record Calendar(Settings settings) {

  int periods() {
    return settings.years().size();
  }

  /** The periods that the result tables show. */
  int reported() {
    return (int) settings.years().stream().filter(year -> year <= settings.reportUntil()).count();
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

  double discount(int year) {
    return Finance.discountFactor(settings.discountRate(), year - year(0));
  }

  /** How much of a year a build of this vintage serves. */
  double serves(Technology technology, int vintage, int year) {
    int age = year - year(vintage);
    return age < 0 ? 0 : Math.max(0, Math.min(1, technology.lifetimeYears() - age));
  }

  /** The mean of {@link #serves} over a period's years. */
  double servesIn(Technology technology, int vintage, int period) {
    double years = 0;
    for (int year = year(period); year < end(period); year++) {
      years += serves(technology, vintage, year);
    }
    return years / length(period);
  }

  double annualCharge(Technology technology) {
    return Finance.annualCharge(
        settings.discountRate(),
        technology.lifetimeYears(),
        technology.constructionYears(),
        technology.fixedOmShare());
  }
}
