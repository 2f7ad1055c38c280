package dev.wright.input.check;

import dev.wright.economics.Finance;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.input.read.ModelSize;
import dev.wright.input.read.SettingsFile;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that the settings and tables fit together, and makes the {@link Case} of them. */
public final class CaseCheck {

  private CaseCheck() {}

  /** Throws if there are errors, old or new; it goes on past one as far as it can. */
  public static Case check(JsonValue json, CaseTables tables, Problems problems) {
    // Settings that could not be read at all have had their error.
    Settings settings = SettingsFile.read(json, json.node().isObject() ? problems : new Problems());
    int periods = settings.years().size();
    ModelSize.check(tables, periods, problems);
    ModelSize.checkNumbers(tables, problems);
    Definitions names = Definitions.read(tables, problems);
    List<Slice> slices = slices(tables, names, problems);
    List<Technology> technologies = TechnologyReader.read(names, problems);
    List<Curve> curves = new CurveReader(tables, names, technologies, problems).read();
    LimitReader limits = new LimitReader(tables, names, technologies, problems);
    long limitCount = limits.count(names.regions().rows().size());
    ModelSize.checkSize(limitCount, limitCount + " limits", periods, problems);
    PolicyReader policies = new PolicyReader(tables, names, technologies, problems);
    List<Region> regions =
        new RegionReader(tables, names, technologies, curves, policies, problems)
            .read(settings, limits);
    Case checked =
        new Case(
            settings,
            slices,
            technologies,
            curves,
            regions,
            limits.shared(regions),
            policies.budgets(),
            LinkReader.read(tables, names, regions, problems),
            List.of());
    problems.throwIfAny();
    policies.checkCurveWeights(checked);
    problems.throwIfAny();
    new PlausibilityCheck(checked, json, tables, names, problems).raise();
    return checked.withWarnings(problems.warnings().stream().map(Problem::toString).toList());
  }

  private static List<Slice> slices(CaseTables tables, Definitions names, Problems problems) {
    List<Slice> slices = new ArrayList<>();
    Map<String, String> days = new HashMap<>();
    Map<String, Row> cycles = new HashMap<>();
    for (Row row : names.slices().rows()) {
      if (row.has("cycle_hours")) {
        Row first = cycles.computeIfAbsent(Names.fold(row.text("day")), day -> row);
        if (Double.compare(first.number("cycle_hours"), row.number("cycle_hours")) != 0) {
          problems.error(
              row.problem(
                  "cycle_hours",
                  "the same day lasts " + first.text("cycle_hours") + " hours in " + first.place(),
                  "Give all slices of a day one length."));
        }
      }
    }
    for (Row row : names.slices().rows()) {
      String folded = Names.fold(row.text("day"));
      String day = days.computeIfAbsent(folded, key -> row.text("day"));
      slices.add(
          new Slice(
              row.text("slice"),
              day,
              row.number("hours"),
              cycles.getOrDefault(folded, row).number("cycle_hours", 24)));
    }
    if (tables.isWhole(CaseTable.SLICES) && slices.size() == tables.rows(CaseTable.SLICES).size()) {
      SumCheck.check(
          names.slices().rows(),
          "hours",
          "the hours",
          Finance.HOURS_PER_YEAR,
          SumCheck.HOURS_TOLERANCE,
          problems);
    }
    return List.copyOf(slices);
  }
}
