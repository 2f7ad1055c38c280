package dev.wright.results;

import dev.wright.input.model.Subsidy;
import dev.wright.input.model.Technology;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the public pays towards one site's builds. */
record Support(Site site, Calendar calendar) {
  boolean covers(int vintage) {
    return of(vintage).findAny().isPresent();
  }

  /** The grants on a period's builds, as they are paid out. */
  double grantsMillion(int vintage) {
    return site.newGw(vintage) * of(vintage).mapToDouble(Subsidy::grantPerKw).sum();
  }

  /** The same grants in one year, spread over the plants' lives as their capital is. */
  double spreadGrantsMillion(int year) {
    Technology technology = site.technology();
    return IntStream.range(0, calendar.periods())
        .mapToDouble(
            v ->
                grantsMillion(v)
                    * calendar.recovery(site.region(), technology, v)
                    * calendar.serves(technology.lifetimeYears(), v, year))
        .sum();
  }

  /** The payments in one year, on all that the supported plant could make. */
  double paymentsMillion(int year) {
    double twhPerGw = site.region().twh(site.plant().availability()::get);
    return IntStream.range(0, calendar.periods())
        .mapToDouble(
            v ->
                site.newGw(v)
                    * twhPerGw
                    * of(v)
                        .mapToDouble(
                            one ->
                                one.paymentPerMwh() * calendar.serves(one.paymentYears(), v, year))
                        .sum())
        .sum();
  }

  double yearlyMillion(int year) {
    return spreadGrantsMillion(year) + paymentsMillion(year);
  }

  private Stream<Subsidy> of(int vintage) {
    return site.plant().subsidies().stream().filter(one -> one.covers(calendar.year(vintage)));
  }
}
