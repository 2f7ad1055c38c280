package dev.wright.input.read;

import dev.wright.input.model.Adjustment;
import dev.wright.input.model.Case;
import dev.wright.table.Column;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.List;

/** Refuses a case that is too large to solve, before anything of its size is built. */
public final class ModelSize {
  public static final int MAX_PERIODS = 300;
  public static final int MAX_HORIZON_YEARS = 1000;
  public static final int MAX_TIERS = 100;
  public static final int MAX_GROUPS = 100;

  /** Of regions, technologies, fuels and curves, each. */
  public static final int MAX_NAMES = 2000;

  public static final int MAX_SLICES = 20_000;
  public static final int MAX_COMPONENTS = 20_000;

  /** Of consecutive slices, for capacity credit: a day of n slices has n (n - 1) + 1. */
  public static final int MAX_RUNS = 10_000;

  /**
   * Of dispatch, flows, limits, budgets, subsidies and learning segments, each over all periods.
   */
  public static final long MAX_SIZE = 5_000_000;

  /** Beyond this a number swamps the rest of the programme. Bounds may be larger, as "no limit". */
  public static final long MAX_NUMBER = 1_000_000_000_000L;

  private static final List<String> BOUNDS = List.of("max_gw", "transition_gw", "free_below_gw");

  private ModelSize() {}

  public static void checkNumbers(CaseTables tables, Problems problems) {
    for (CaseTable table : CaseTable.values()) {
      for (Column column : table.schema().columns()) {
        if (column.isNumber() && !BOUNDS.contains(column.name())) {
          for (Row row : tables.rows(table)) {
            double value = row.number(column.name());
            if (Math.abs(value) > MAX_NUMBER
                && !(table == CaseTable.LIMITS
                    && value > 0
                    && row.text("limit").startsWith("max_"))) {
              problems.error(
                  row.problem(
                      column.name(),
                      "out of range: its size is above the limit of " + MAX_NUMBER,
                      "Check the unit."));
            }
          }
        }
      }
    }
  }

  /** Throws, with any errors found so far, if the tables or the dispatch are too large. */
  public static void check(CaseTables tables, int periods, Place settings, Problems problems) {
    int before = problems.errorCount();
    for (CaseTable table :
        List.of(CaseTable.REGIONS, CaseTable.TECHNOLOGIES, CaseTable.FUELS, CaseTable.CURVES)) {
      checkRows(tables, table, MAX_NAMES, problems);
    }
    checkRows(tables, CaseTable.SLICES, MAX_SLICES, problems);
    checkRows(tables, CaseTable.COMPONENTS, MAX_COMPONENTS, problems);
    if (problems.errorCount() > before) {
      problems.throwIfAny();
    }
    long regions = tables.rows(CaseTable.REGIONS).size();
    long technologies = tables.rows(CaseTable.TECHNOLOGIES).size();
    long slices = tables.rows(CaseTable.SLICES).size();
    checkSize(
        Math.max(1, regions) * Math.max(1, technologies) * Math.max(1, slices),
        "%s regions x %s technologies x %s slices".formatted(regions, technologies, slices),
        periods,
        settings,
        problems);
    long links = tables.rows(CaseTable.LINKS).size();
    checkSize(
        2 * links * slices,
        "%s links x 2 ways x %s slices".formatted(links, slices),
        periods,
        settings,
        problems);
    for (CaseTable table : List.of(CaseTable.BUDGETS, CaseTable.SUBSIDIES)) {
      long count = 0;
      for (Row row : tables.rows(table)) {
        boolean anyPlant = table == CaseTable.SUBSIDIES && row.text("technology").equals("*");
        count += (row.text("region").equals("*") ? regions : 1) * (anyPlant ? technologies : 1);
      }
      checkSize(count, count + " " + CaseFolder.stem(table.file()), periods, settings, problems);
    }
    long steps = 0;
    for (Row curve : tables.rows(CaseTable.CURVES)) {
      long own = Math.max(curve.integer("steps"), curve.numbers("breakpoints_gw").size());
      steps += Math.max(1, own) * (curve.text("scope").equals("local") ? regions : 1);
    }
    checkSize(steps, steps + " learning segments", periods, settings, problems);
  }

  /**
   * Throws if the steps of adjustment costs, or the runs of slices in the reserve, are too many.
   */
  public static void checkRules(Case input, Place settings, Problems problems) {
    int periods = input.settings().years().size();
    long steps =
        input.regions().stream()
            .mapToLong(region -> (long) Adjustment.MOST_STEPS * region.adjustmentGroups().size())
            .sum();
    checkSize(steps, steps + " steps of adjustment costs", periods, settings, problems);
    long runs =
        input.days().stream().mapToLong(day -> (long) day.size() * (day.size() - 1) + 1).sum();
    if (input.settings().creditFromSlices() && runs > MAX_RUNS) {
      problems.error(
          settings.problem(
              "capacity_credit from the slices needs %s runs of consecutive slices, above the limit of %s"
                  .formatted(runs, MAX_RUNS),
              "Use fewer slices in a day, or fixed capacity credits."));
    }
  }

  /** Throws if {@code count} things in every period are too many. */
  public static void checkSize(
      long count, String what, int periods, Place settings, Problems problems) {
    long size = count * Math.max(1, periods);
    if (size > MAX_SIZE) {
      problems.error(
          settings.problem(
              "the model is too large: %s x %s periods is %s, above the limit of %s"
                  .formatted(what, periods, size, MAX_SIZE),
              "Use fewer of any of them."));
      problems.throwIfAny();
    }
  }

  private static void checkRows(CaseTables tables, CaseTable table, int limit, Problems problems) {
    List<Row> rows = tables.rows(table);
    if (rows.size() > limit) {
      problems.error(
          rows.get(limit)
              .place()
              .problem(
                  "the model is too large: more than the limit of " + limit + " rows here", ""));
    }
  }
}
