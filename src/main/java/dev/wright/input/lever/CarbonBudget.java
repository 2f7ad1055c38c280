package dev.wright.input.lever;

import dev.wright.input.read.CaseTable;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The most net emissions of a region, a group or the world over some years. */
final class CarbonBudget implements Lever {
  private static final String KEY = "budget_gt";
  private static final String COLUMN = "emissions_mt";

  /** About what a grid of coal and gas emits, in Gt a TWh. It only sizes the slider. */
  private static final double GT_PER_TWH = 0.0004;

  private final LeverForm form;
  private final LeverOption area;
  private final int from;
  private final int until;
  private final double mt;

  CarbonBudget(LeverForm form) {
    this.form = form;
    area = form.region();
    LimitLever.checkTogether(form, area);
    from = form.from("From", 0);
    int last = form.now.lastYear();
    LeverField end = LeverField.of(LeverField.Type.YEAR, LeverForm.UNTIL, "Until");
    until = form.notBefore(from, end.startingAt(last), last);
    double most = GT_PER_TWH * form.now.demandTwh(area, from) * (until - from + 1);
    LeverField budget = LeverField.number(KEY, "Budget", "Gt CO2", Range.ANY).slidingTo(most);
    mt =
        Numbers.rounded(
            1000 * form.number(budget.startingAt(Numbers.rounded(most / 2, 2))), LeverCase.DIGITS);
  }

  @Override
  public void apply() {
    CaseTable table = CaseTable.BUDGETS;
    String region = area.value();
    // A region's own budgets replace those of *, so it takes copies of them.
    List<Row> rows =
        new ArrayList<>(
            standing().stream()
                .map(row -> names(row) ? row : form.rows.copy(table, row, "region", region))
                .toList());
    Row own =
        form.rows.row(table, "region", region, "from_year", from, "until_year", until, COLUMN, mt);
    Optional<Row> tighter =
        rows.stream()
            .filter(row -> row.key().equals(own.key()) && row.number(COLUMN) < mt)
            .findAny();
    tighter.ifPresentOrElse(
        row ->
            form.warn(
                KEY,
                "has no effect, as a budget of %s Gt holds for the same years"
                    .formatted(NumberWords.plain(row.number(COLUMN) / 1000)),
                "To ease that one, change it where it is set."),
        () -> rows.add(own));
    form.now.add(table, rows);
  }

  @Override
  public PresentValue present() {
    List<Row> rows = standing();
    String budgets =
        rows.stream()
            .map(
                row ->
                    "%s Gt for %d to %d"
                        .formatted(
                            NumberWords.plain(row.number(COLUMN) / 1000),
                            row.integer("from_year"),
                            row.integer("until_year")))
            .collect(Collectors.joining(", and "));
    return PresentValue.of(rows.isEmpty() ? "no budget" : budgets, rows)
        .measuring(PresentValue.Quantity.EMISSIONS, from, until);
  }

  private List<Row> standing() {
    List<Row> all = form.now.rows(CaseTable.BUDGETS);
    return form.now.ids(CaseTable.REGIONS).contains(area.value())
        ? LeverCase.in(area.value(), all)
        : all.stream().filter(this::names).toList();
  }

  private boolean names(Row row) {
    return LeverCase.names(row, "region", area.value());
  }
}
