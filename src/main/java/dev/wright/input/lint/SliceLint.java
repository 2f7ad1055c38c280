package dev.wright.input.lint;

import dev.wright.economics.Finance;
import dev.wright.input.check.Ids;
import dev.wright.input.check.RegionalRows;
import dev.wright.input.check.RegionalTables;
import dev.wright.input.model.Region;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cycles of storage that are not what they seem, and rows by slice that no region takes. */
final class SliceLint {
  /** Half hours, quarter hours and so on: more slices than these make a day only by chance. */
  private static final Set<Integer> FINE_DAYS = Set.of(48, 96, 144, 288, 1440);

  private static final Pattern LONGER = Pattern.compile("week(?![ _-]?(day|end))|^(year|annual)");
  private static final int MOST_PEAK_TO_MEAN = 5;

  private final LintScope scope;

  SliceLint(LintScope scope) {
    this.scope = scope;
  }

  void raise() {
    cycles();
    overridden(CaseTable.LOAD, "demand_share");
    overridden(CaseTable.AVAILABILITY, "availability");
    scope.input.regions().forEach(this::peak);
  }

  private void cycles() {
    Map<String, List<Row>> days = new LinkedHashMap<>();
    for (int s = 0; s < scope.input.slices().size(); s++) {
      days.computeIfAbsent(scope.input.slices().get(s).day(), day -> new ArrayList<>())
          .add(scope.names.slices().rows().get(s));
    }
    boolean stores = scope.plants().anyMatch(plant -> plant.technology().isStorage());
    days.forEach((day, rows) -> cycle(day, rows, stores));
    if (stores && days.size() == scope.input.slices().size()) {
      scope.warn(
          scope.names.slices().rows().get(0),
          "day",
          "no day has two slices, and storage ends each day where it began, so it can shift no energy",
          "Give the slices of one cycle the same day.");
    }
  }

  private void cycle(String day, List<Row> rows, boolean stores) {
    Row given = rows.stream().filter(row -> row.has("cycle_hours")).findFirst().orElse(null);
    double hours = rows.stream().mapToDouble(row -> row.number("hours")).sum();
    if (given == null) {
      boolean many = rows.size() > 24 && !FINE_DAYS.contains(rows.size());
      if (stores && (many || (rows.size() > 1 && LONGER.matcher(Names.fold(day)).find()))) {
        scope.warn(
            rows.get(0),
            "day",
            "its "
                + rows.size()
                + " slices run as one cycle of 24 hours, so storage seems to last longer than it does",
            "Give cycle_hours: 168 for a week, 8760 for a year, or 24 if it is one day.");
      } else if (stores && rows.size() > 1 && hours < 23.9) {
        scope.warn(
            rows.get(0),
            "day",
            "its slices have " + Numbers.brief(hours) + " hours a year, but run as a cycle of 24",
            "Give its length in cycle_hours.");
      }
    } else if (!stores && given.number("cycle_hours") != 24) {
      scope.warn(
          given,
          "cycle_hours",
          "has no effect, as no technology is storage",
          "A storage technology has storage_hours in " + scope.name(CaseTable.TECHNOLOGIES) + ".");
    } else if (stores && given.number("cycle_hours") > hours * 1.01) {
      scope.warn(
          given,
          "cycle_hours",
          "longer than the " + Numbers.brief(hours) + " hours a year of the day's slices",
          "A cycle covers only the slices of its own day.");
    }
  }

  private void overridden(CaseTable table, String column) {
    Set<Row> applied = scope.checked.profileRows();
    List<Row> idle = scope.rows(table).stream().filter(row -> !applied.contains(row)).toList();
    scope.warn(idle, column, RegionalLint.OVERRIDDEN, RegionalLint.CHANGE_THE_CLOSER);
    RegionalRows<String> rows = scope.checked.regional().rows(table);
    for (String subject : rows.subjects()) {
      List<Row> star =
          rows.own(Ids.EACH, subject).stream()
              .filter(row -> applied.contains(row) && scope.isPatched(row, column))
              .toList();
      if (!star.isEmpty()) {
        Set<String> changed =
            star.stream()
                .map(row -> scope.names.slices().of(row.text("slice")))
                .collect(Collectors.toSet());
        RegionalLint.checkReach(
            scope,
            star,
            column,
            scope.input.regions().stream()
                .flatMap(region -> rows.own(region.id(), subject).stream())
                .filter(
                    row ->
                        changed.contains(Ids.EACH)
                            || row.text("slice").equals(Ids.EACH)
                            || changed.contains(scope.names.slices().of(row.text("slice"))))
                .toList());
      }
    }
  }

  private void peak(Region region) {
    for (int s = 0; s < region.demandShare().size(); s++) {
      double toMean = region.demandShare().get(s) * Finance.HOURS_PER_YEAR / region.hours().get(s);
      if (toMean > MOST_PEAK_TO_MEAN) {
        String slice = scope.input.slices().get(s).id();
        List<Row> rows =
            scope
                .checked
                .regional()
                .rows(CaseTable.LOAD)
                .in(region.id(), RegionalTables.WHOLE_REGION);
        scope.warn(
            rows.stream()
                .filter(row -> scope.names.slices().of(row.text("slice")).equals(slice))
                .findFirst()
                .orElse(rows.get(0)),
            "demand_share",
            "the load of %s in slice %s is %s times its mean"
                .formatted(region.id(), slice, Numbers.text(Numbers.rounded(toMean, 2))),
            "It is a share of the year's energy, so a short slice needs a small one.");
        return;
      }
    }
  }
}
