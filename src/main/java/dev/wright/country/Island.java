package dev.wright.country;

import dev.wright.country.TextTable.Line;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.List;

/**
 * A grid that burns diesel, with what it pays beyond its region.
 *
 * @param like the country whose tables it has, which is usually itself
 * @param scale its size over that country's
 * @param row of {@code countries/islands.csv}
 */
record Island(String code, String name, Country like, double scale, Line row) {
  private static final String NOTE = "; the extra for a small grid: ";

  /** Its region's prices, with the delivery of oil. */
  TextTable fuelPrices(TextTable regional) {
    return regional.map(
        line ->
            line.text("fuel").equals("oil")
                ? raised(
                    line, "price_per_mwh", "delivery_per_mwh", "Alaska's, scaled by assumption")
                : line);
  }

  /** Its region's costs, with the extra on each of these technologies. */
  TextTable capitalCosts(TextTable regional, List<String> technologies, int firstYear) {
    List<Line> lines = new ArrayList<>(regional.lines());
    for (String technology : technologies) {
      if (regional.where("technology", technology).lines().isEmpty()) {
        lines.add(
            Line.of("region", code, "technology", technology, "year", firstYear)
                .with(Schema.SOURCE, "All the rest learns"));
      }
    }
    return regional
        .where(any -> false)
        .plus(
            TextTable.of(lines)
                .map(line -> raised(line, "capex_per_kw", "extra_per_kw", "assumption")));
  }

  double reserveMargin(double usual) {
    return usual + row.number("extra_reserve");
  }

  private Line raised(Line line, String column, String by, String source) {
    return line.with(column, line.number(column) + row.number(by))
        .with(Schema.SOURCE, line.text(Schema.SOURCE) + NOTE + source);
  }
}
