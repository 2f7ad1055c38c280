package dev.wright.input.lint;

import dev.wright.input.check.PolicyRows;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adjustment costs that cannot act, or that look like another unit. */
final class AdjustmentLint {
  private static final double HIGHEST_USUAL_SHARE = 0.5;
  private static final double HIGHEST_USUAL_PREMIUM = 100;

  private final LintScope scope;

  AdjustmentLint(LintScope scope) {
    this.scope = scope;
  }

  void raise() {
    Set<Row> applied = new HashSet<>();
    Set<Row> named = new HashSet<>();
    PolicyRows rows = scope.checked.adjustments();
    for (int r = 0; r < scope.input.regions().size(); r++) {
      for (Technology technology : scope.input.technologies()) {
        rows.byTechnologyFirst(r, technology).ifPresent(applied::add);
        rows.candidates(r, technology).forEach(named::addAll);
      }
    }
    for (Row row : scope.rows(CaseTable.ADJUSTMENT)) {
      // The case's own row may be there for what is added later, or be replaced on purpose.
      if (named.contains(row) && !applied.contains(row) && scope.layer(row, "region") > 0) {
        scope.warn(
            row,
            "technology",
            "has no effect, as other rows name its technologies or regions more closely",
            "Change those rows instead.");
      }
      units(row);
      effect(row);
    }
  }

  private void units(Row row) {
    for (String column : List.of("doubling_share", "seed_share")) {
      if (row.number(column) >= HIGHEST_USUAL_SHARE) {
        scope.warn(
            row,
            column,
            "unusually high: it means "
                + Numbers.brief(100 * row.number(column))
                + "% of demand added in a year",
            "Check the unit: shares are fractions.");
      }
    }
    for (String column : List.of("growth_premium", "decline_premium")) {
      if (row.number(column) >= HIGHEST_USUAL_PREMIUM) {
        scope.warn(
            row,
            column,
            "unusually high: a change of 10% in a year would cost ten times the plant or more",
            "Check the unit: it multiplies the base, and is no percentage or price.");
      }
    }
  }

  private void effect(Row row) {
    if (row.number("from_year") > scope.lastStart()) {
      scope.warn(
          row,
          "from_year",
          "has no effect, as the last period starts in " + scope.lastStart(),
          "Make it earlier, or leave it blank.");
    } else if (row.has("previous_gw_per_year")
        && row.number("growth_premium", 0) + row.number("decline_premium", 0) == 0) {
      scope.warn(
          row,
          "previous_gw_per_year",
          "has no effect without a growth_premium or a decline_premium",
          "Give one of them, or leave this blank.");
    }
  }
}
