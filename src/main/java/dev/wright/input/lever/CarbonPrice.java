package dev.wright.input.lever;

import dev.wright.input.check.RegionalRows;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A carbon price from a year: level, or on a straight path to a later price. */
final class CarbonPrice implements Lever {
  private static final String COLUMN = "price_per_t";

  private final LeverForm form;
  private final LeverOption area;
  private final int from;
  private final int laterYear;
  private final double price;
  private final double laterPrice;

  CarbonPrice(LeverForm form) {
    this.form = form;
    area = form.region();
    from = form.from("From", 5);
    int last = form.now.lastYear();
    LeverField year = LeverField.of(LeverField.Type.YEAR, "later_year", "Later year");
    laterYear =
        form.notBefore(from, year.optional("none").startingAt(last > from ? last : null), from);
    price = form.number(price(COLUMN, "Price in " + from).startingAt(100));
    boolean rises = form.values.containsKey(year.key());
    LeverField later = price("later_price_per_t", rises ? "Price in " + laterYear : "Later price");
    laterPrice = form.number(later.optional("the same").startingAt(rises ? 250 : null));
    if (!Double.isNaN(laterPrice) && laterYear == from) {
      form.error(year.key(), "the later price needs a year after " + from, "");
    }
  }

  private LeverField price(String key, String label) {
    return LeverField.number(key, label, form.now.currency() + "/t", Range.ANY).sliding(0, 500, 5);
  }

  @Override
  public void apply() {
    boolean level = Double.isNaN(laterPrice);
    series(form)
        .rewrite(
            area,
            form.now.rows(CaseTable.CARBON_PRICES),
            new YearSeries.Rewrite(
                from,
                old -> level ? IntStream.of(from) : IntStream.of(from, laterYear),
                (old, year) -> year == from ? price : laterPrice,
                false));
  }

  @Override
  public PresentValue present() {
    return present(form, area, from);
  }

  static YearSeries series(LeverForm form) {
    return new YearSeries(form.now, form.rows, CaseTable.CARBON_PRICES, COLUMN, 0);
  }

  static PresentValue present(LeverForm form, LeverOption area, int from) {
    List<Row> all = form.now.rows(CaseTable.CARBON_PRICES);
    List<List<Row>> byRegion = area.members().stream().map(r -> LeverCase.in(r, all)).toList();
    List<Row> rows = byRegion.stream().flatMap(List::stream).toList();
    IntFunction<DoubleStream> prices =
        year -> byRegion.stream().mapToDouble(own -> RegionalRows.series(own, COLUMN).at(year));
    String unit = " " + form.now.currency() + "/t";
    return PresentValue.of(
        rows.isEmpty() ? "no carbon price" : series(form).describe(prices, unit, from), rows);
  }
}
