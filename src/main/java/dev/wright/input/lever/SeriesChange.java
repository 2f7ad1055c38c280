package dev.wright.input.lever;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes demand, fuel prices or carbon prices higher or lower by a percentage, from a year. */
final class SeriesChange implements Lever {
  private static final String KEY = "change_percent";

  private final LeverForm form;
  private final YearSeries series;
  private final LeverOption area;
  private final int from;
  private final int fullBy;
  private final double change;

  /** One empty name for a table that has no fuels. */
  private final List<String> fuels;

  private SeriesChange(
      LeverForm form, CaseTable table, List<String> fuels, double initial, double most) {
    this.form = form;
    this.fuels = fuels;
    String column = table.schema().byYear().orElseThrow().name();
    series = new YearSeries(form.now, form.rows, table, column, Double.NaN);
    area = form.region();
    from = form.from("From", 5);
    fullBy = form.fullBy(from);
    change =
        form.fraction(
            LeverField.number(KEY, "Change", "% more", Range.atLeast(-100))
                .sliding(-Math.min(100, most / 2), most, most / 100 > 1 ? 5 : 1)
                .startingAt(initial));
  }

  static Lever ofDemand(LeverForm form) {
    return new SeriesChange(form, CaseTable.DEMAND, List.of(""), 10, 100);
  }

  static Lever ofCarbonPrices(LeverForm form) {
    return new SeriesChange(form, CaseTable.CARBON_PRICES, List.of(""), -50, 200);
  }

  static Lever ofFuelPrices(LeverForm form) {
    List<String> ids = form.now.ids(CaseTable.FUELS);
    List<LeverOption> fuels =
        new ArrayList<>(List.of(new LeverOption("all", "All fuels", "", ids)));
    ids.forEach(id -> fuels.add(LeverOption.of(id, Names.inWords(id))));
    LeverField fuel = LeverField.of(LeverField.Type.CHOICE, "fuel", "Fuel").among(fuels);
    List<String> chosen = form.choice(fuel.startingAt("gas")).members();
    return new SeriesChange(form, CaseTable.FUEL_PRICES, chosen, 50, 200);
  }

  @Override
  public void apply() {
    if (rowsInArea().isEmpty()) {
      form.warn(KEY, "has no effect, as the case has no such price in " + area.name(), "");
    }
    // A phased change of a sloping line is a curve, so each of its years gets a row.
    YearSeries.Rewrite scaled =
        new YearSeries.Rewrite(
            from,
            old -> IntStream.concat(old, IntStream.rangeClosed(from, fullBy)),
            (old, year) ->
                old.applyAsDouble(year) * (1 + change * YearSeries.phasedIn(from, fullBy, year)),
            true);
    for (String fuel : fuels) {
      Object[] key = fuel.isEmpty() ? new Object[0] : new Object[] {"fuel", fuel};
      series.rewrite(area, rows(fuel), scaled, key);
    }
  }

  @Override
  public PresentValue present() {
    if (series.table() == CaseTable.CARBON_PRICES) {
      return CarbonPrice.present(form, area, from);
    }
    List<Row> rows = rowsInArea();
    if (series.table() == CaseTable.DEMAND) {
      return PresentValue.of(
          series.describe(year -> DoubleStream.of(form.now.demandTwh(area, year)), " TWh", from),
          rows);
    }
    IntFunction<DoubleStream> prices =
        year ->
            fuels.stream()
                .flatMapToDouble(
                    fuel -> LeverCase.valuesIn(area.members(), rows(fuel), series.column(), year));
    String unit = " " + form.now.currency() + "/MWh";
    return PresentValue.of(rows.isEmpty() ? "no price" : series.describe(prices, unit, from), rows);
  }

  private List<Row> rows(String fuel) {
    return fuel.isEmpty()
        ? form.now.rows(series.table())
        : form.now.rows(series.table(), "fuel", fuel);
  }

  private List<Row> rowsInArea() {
    return fuels.stream()
        .map(this::rows)
        .flatMap(rows -> area.members().stream().flatMap(r -> LeverCase.in(r, rows).stream()))
        .toList();
  }
}
