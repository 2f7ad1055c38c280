package dev.wright.workbench;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.report.Colours;
import dev.wright.results.WorldTotals;
import dev.wright.solve.Solution;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * What a preview shows of one plan. The page adds up the regions that it is asked for.
 *
 * @param lengths the years that each period stands for
 * @param discounting how the totals are discounted, in words; two can be subtracted only if it is
 *     alike
 */
record PreviewFigures(
    String currency,
    String discounting,
    List<Integer> years,
    List<Integer> lengths,
    List<Generator> technologies,
    List<WorldTotals.RegionTotals> regions,
    List<WorldTotals.Shortfall> shortfalls,
    double costMillion,
    double resourceCostMillion) {

  /** A technology that generates. */
  record Generator(String id, String name, String family, String colour) {}

  /** The plan is audited first, like any other. */
  static PreviewFigures of(CaseFiles files, Solution solution) {
    WorldTotals totals = new WorldTotals(solution);
    Case input = solution.input();
    Horizon horizon = Horizon.of(input.settings());
    List<Integer> years =
        horizon.years().stream().filter(year -> year <= input.settings().reportUntil()).toList();
    return new PreviewFigures(
        input.settings().currency(),
        "at %s%% over %d to %d"
            .formatted(
                Numbers.brief(100 * horizon.discountRate()), horizon.year(0), horizon.endYear()),
        years,
        years.stream().map(year -> horizon.length(years.indexOf(year))).toList(),
        generators(files, input),
        totals.regions(),
        totals.shortfalls(),
        solution.end().costMillion(),
        totals.resourceCostMillion());
  }

  /** Whether it leaves clearly more demand unserved than another plan. */
  boolean fallsShortOf(PreviewFigures other) {
    return unservedTwh() > 1.01 * other.unservedTwh();
  }

  private double unservedTwh() {
    return shortfalls.stream().mapToDouble(WorldTotals.Shortfall::twh).sum();
  }

  private static List<Generator> generators(CaseFiles files, Case input) {
    List<Row> rows = files.table(CaseTable.TECHNOLOGIES).rows();
    List<String> colours =
        Colours.distinct(
            rows.stream()
                .map(row -> text(row, "colour", Colours.conventional(row.text("technology"))))
                .toList());
    List<Generator> generators = new ArrayList<>();
    for (int t = 0; t < rows.size(); t++) {
      Technology technology = input.technologies().get(t);
      String name = text(rows.get(t), "name", technology.id());
      if (technology.isGenerator()) {
        generators.add(
            new Generator(
                technology.id(), name, text(rows.get(t), "family", name), colours.get(t)));
      }
    }
    return generators;
  }

  private static String text(Row row, String column, String ifBlank) {
    return row.has(column) ? row.text(column) : ifBlank;
  }
}
