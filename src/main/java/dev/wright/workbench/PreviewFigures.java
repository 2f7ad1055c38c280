package dev.wright.workbench;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.report.Catalogue;
import dev.wright.results.WorldTotals;
import dev.wright.solve.Solution;
import dev.wright.table.Numbers;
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
    List<Catalogue.Technology> technologies,
    List<WorldTotals.RegionTotals> regions,
    List<WorldTotals.Shortfall> shortfalls,
    double costMillion,
    double resourceCostMillion) {

  /** The plan is audited first, like any other. */
  static PreviewFigures of(CaseFiles files, Solution solution) {
    WorldTotals totals = new WorldTotals(solution);
    Case input = solution.input();
    Horizon horizon = Horizon.of(input.settings());
    List<Integer> years = input.settings().reportedYears();
    return new PreviewFigures(
        input.settings().currency(),
        "at %s%% over %d to %d"
            .formatted(
                Numbers.brief(100 * horizon.discountRate()), horizon.year(0), horizon.endYear()),
        years,
        years.stream().map(year -> horizon.length(years.indexOf(year))).toList(),
        Catalogue.of(files::table).generators(),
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
}
