package dev.wright.country;

import java.util.List;

/**
 * A country that Wright has tables for.
 *
 * @param code its ISO 3166 code of three letters, which is its region's name in a case
 * @param region the world case's region that it lies in
 * @param gasRegion the region whose gas price it pays
 * @param demandTwh in the first year
 * @param regionShare its part of that region's demand in 2050
 */
public record Country(
    String code,
    String name,
    List<String> otherNames,
    String region,
    String gasRegion,
    double demandTwh,
    double netImportsTwh,
    double regionShare) {

  double meanLoadGw() {
    return demandTwh / 8.76;
  }
}
