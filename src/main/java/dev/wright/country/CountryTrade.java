package dev.wright.country;

import dev.wright.country.TextTable.Line;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The links among some countries, and their trade with all the others. */
record CountryTrade(Atlas atlas, List<Country> countries, int firstYear) {
  /** No country draws more than this share of its demand from outside the case. */
  private static final double MOST_IMPORTED = 0.88;

  TextTable links() {
    List<String> codes = countries.stream().map(Country::code).toList();
    return atlas.shared("links").where("from", codes).where("to", codes);
  }

  /**
   * Trade among linked countries cancels in their sum, which leaves their trade with the rest. No
   * table gives flows by border, so that is shared by each one's links to the rest.
   */
  TextTable imports() {
    TextTable all = atlas.shared("links");
    TextTable inner = links();
    List<Line> lines = new ArrayList<>();
    for (Country country : countries) {
      List<Country> grid = grid(country, inner);
      ToDoubleFunction<Country> outerGw = one -> gw(all, one) - gw(inner, one);
      double gridGw = grid.stream().mapToDouble(outerGw).sum();
      double twh =
          grid.size() == 1
              ? country.netImportsTwh()
              : gridGw > 1e-9
                  ? grid.stream().mapToDouble(Country::netImportsTwh).sum()
                      * outerGw.applyAsDouble(country)
                      / gridGw
                  : 0;
      if (Math.abs(twh) > 1e-9) {
        lines.add(
            Line.of(
                "region",
                country.code(),
                "year",
                firstYear,
                "net_imports_twh",
                Math.min(twh, MOST_IMPORTED * country.demandTwh()),
                Schema.SOURCE,
                grid.size() == 1
                    ? "Ember (latest year); that it stays: assumption"
                    : "Ember (latest year); its sharing, and that it stays: assumption"));
      }
    }
    return TextTable.of(lines);
  }

  /** The countries of the case that links join to this one, with itself. */
  private List<Country> grid(Country country, TextTable inner) {
    Set<String> joined = new HashSet<>(Set.of(country.code()));
    for (int round = 0; round < countries.size(); round++) {
      for (Line link : inner.lines()) {
        List<String> ends = List.of(link.text("from"), link.text("to"));
        if (!Collections.disjoint(joined, ends)) {
          joined.addAll(ends);
        }
      }
    }
    return countries.stream().filter(one -> joined.contains(one.code())).toList();
  }

  private static double gw(TextTable links, Country country) {
    return links.where("from", country.code()).sum("existing_gw")
        + links.where("to", country.code()).sum("existing_gw");
  }
}
