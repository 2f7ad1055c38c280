package dev.wright.input.lint;

import dev.wright.input.model.Link;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Links that carry nothing, cannot grow as they seem to, or are given twice. */
final class LinkLint {
  private final LintScope scope;

  LinkLint(LintScope scope) {
    this.scope = scope;
  }

  void raise() {
    Map<Set<Integer>, Row> pairs = new HashMap<>();
    for (int i = 0; i < scope.input.links().size(); i++) {
      Link link = scope.input.links().get(i);
      Row row = scope.rows(CaseTable.LINKS).get(i);
      Row other = pairs.putIfAbsent(Set.of(link.from(), link.to()), row);
      if (other != null) {
        scope.warn(
            row,
            "from",
            "a link works both ways, so this adds a second one to that of " + other.place(),
            "Keep one row, unless two lines are meant.");
      }
      growth(link, row);
    }
  }

  private void growth(Link link, Row row) {
    String effect =
        link.existingGw() == 0
            ? "the link has no capacity and cannot grow"
            : "the link cannot grow";
    if (link.expansion().isEmpty()) {
      String advice =
          "Give capex_per_kw and lifetime_years for a link that can be built. existing_gw stands in every period.";
      Stream.of("max_gw", "first_year", "lifetime_years")
          .filter(row::has)
          .findFirst()
          .ifPresentOrElse(
              column ->
                  scope.warn(row, column, "has no effect without capex_per_kw: " + effect, advice),
              () -> {
                if (link.existingGw() == 0) {
                  scope.warn(row, "existing_gw", effect + ", so it has no effect", advice);
                }
              });
    } else if (link.expansion().get().firstYear() > scope.lastStart()) {
      scope.warn(
          row,
          "first_year",
          effect + ", as the last period starts in " + scope.lastStart(),
          "Move it earlier, or add a later period to the setting years.");
    } else if (link.expansion().get().maxGw() == link.existingGw()) {
      scope.warn(
          row,
          "max_gw",
          effect + ", as this counts existing_gw too",
          "Leave it blank for no limit.");
    }
  }
}
