package dev.wright.report;

import static dev.wright.report.FindingWords.NOTHING;
import static dev.wright.report.FindingWords.count;
import static dev.wright.report.FindingWords.few;
import static dev.wright.report.FindingWords.sum;
import static dev.wright.table.NumberWords.plain;

import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What came of a run's budgets, shared limits and limits with a price. */
final class LimitFindings {
  private static final String LIMITS = "regions/limits.csv";
  private static final int MOST_TARGETS = 3;

  private final StoredResult result;
  private final Summary summary;
  private final Catalogue catalogue;

  LimitFindings(StoredResult result) {
    this.result = result;
    summary = result.summary();
    catalogue = result.catalogue();
  }

  /** Those with the highest price come first. */
  String budgets() {
    Function<Row, List<String>> key =
        row -> List.of(row.text("region"), row.text("from_year"), row.text("until_year"));
    return few(
        Totals.group(result.rows(ResultTable.BUDGETS), key).values().stream()
            .sorted(Comparator.comparingDouble(rows -> -sum(rows, "carbon_price_per_t")))
            .map(this::budget)
            .toList(),
        "budget");
  }

  private String budget(List<Row> rows) {
    Row first = rows.get(0);
    Row last = rows.get(rows.size() - 1);
    int until = last.integer("until_year");
    int reached = summary.endOfPeriod(last.integer("year"));
    String spent =
        "%s emits %s of its %s Mt for %d–%d%s"
            .formatted(
                catalogue.regionName(last.text("region")),
                plain(last.number("spent_mt")),
                plain(last.number("budget_mt")),
                last.integer("from_year"),
                until,
                reached < until ? " by " + reached : "");
    if (sum(rows, "carbon_price_per_t") < NOTHING) {
      return spent + ", which implies no carbon price.";
    }
    Function<Row, String> price =
        row ->
            "%s %s/t in %s"
                .formatted(
                    plain(row.number("carbon_price_per_t")), summary.currency(), row.text("year"));
    return spent
        + ", at an implied carbon price of "
        + price.apply(first)
        + (rows.size() > 1 ? " and " + price.apply(last) : "")
        + ".";
  }

  String sharedLimits() {
    if (result.inputRows(LIMITS).stream()
        .noneMatch(row -> catalogue.isShared(row.text("region")))) {
      return "";
    }
    List<Row> binding =
        result.rows(ResultTable.BINDING).stream()
            .filter(row -> catalogue.isShared(row.text("region")))
            .filter(row -> !row.text("rule").equals("carbon_budget"))
            .toList();
    List<String> sentences = new ArrayList<>();
    for (List<Row> rows : Totals.group(binding, this::limit).values()) {
      Row dearest = largest(rows, "shadow_price");
      sentences.add(
          "The %s binds in %s, at up to %s %s (%s)."
              .formatted(
                  limit(dearest),
                  count(rows.size(), "period"),
                  plain(dearest.number("shadow_price")),
                  dearest.text("unit"),
                  dearest.text("year")));
    }
    return sentences.isEmpty() ? "No limit shared by regions binds." : few(sentences, "limit");
  }

  String pricedLimits() {
    if (result.inputRows(LIMITS, "excess_price").isEmpty()) {
      return "";
    }
    List<Row> missed = result.rows(ResultTable.EXCESS);
    if (missed.isEmpty()) {
      return "Every soft constraint is kept in the reported years.";
    }
    Collection<List<Row>> limits = Totals.group(missed, this::limit).values();
    List<Row> dearest =
        limits.stream().max(Comparator.comparingDouble(this::paidMillion)).orElseThrow();
    Row widest = largest(dearest, "excess");
    return "Payments on %s add %s, %s. Most is paid on the %s, which is %s by up to %s %s (%s)."
        .formatted(
            count(limits.size(), "soft constraint"),
            NumberWords.money(summary.partMillion("excess"), summary.currency()),
            summary.discounted(),
            limit(widest),
            widest.text("rule").startsWith("max") ? "exceeded" : "missed",
            plain(widest.number("excess")),
            widest.text("unit"),
            widest.text("year"));
  }

  /**
   * The soft minimums on capacity, building or share that the plan falls short of, the dearest
   * first, each in the year of its first miss. Empty if there is none.
   */
  String missedTargets() {
    List<Row> misses =
        result.rows(ResultTable.EXCESS).stream()
            .filter(row -> row.text("rule").matches("min_(capacity_gw|build_gw_per_year|share)"))
            .toList();
    List<String> targets =
        Totals.group(misses, this::limit).values().stream()
            .sorted(Comparator.comparingDouble(rows -> -paidMillion(rows)))
            .map(rows -> rows.get(0))
            .map(
                first ->
                    "%s, by %s %s in %s"
                        .formatted(
                            quantity(first) + subject(first),
                            plain(first.number("excess")),
                            first.text("unit"),
                            first.text("year")))
            .toList();
    return targets.isEmpty()
        ? ""
        : "The plan misses %s%s %s. Each miss has a price, which is part of the total cost."
            .formatted(
                count(targets.size(), "target"),
                targets.size() > MOST_TARGETS ? ", above all" : ":",
                String.join("; ", targets.subList(0, Math.min(targets.size(), MOST_TARGETS))));
  }

  /** Undiscounted. A build is paid for once, and all else in each year of its period. */
  private double paidMillion(List<Row> misses) {
    double million = 0;
    for (Row row : misses) {
      int year = row.integer("year");
      boolean once = row.text("rule").endsWith("build_gw_per_year");
      million += row.number("cost_million") * (once ? 1 : summary.endOfPeriod(year) - year + 1);
    }
    return million;
  }

  /** Such as "maximum on annual new capacity (pace) of Wind in Europe". */
  private String limit(Row row) {
    return (row.text("rule").startsWith("max") ? "maximum on " : "minimum on ")
        + quantity(row)
        + (row.has("label") ? " (" + row.text("label") + ")" : "")
        + subject(row);
  }

  private static String quantity(Row row) {
    String rule = row.text("rule");
    return switch (rule.substring("max_".length())) {
      case "build_gw_per_year" -> "annual new capacity";
      case "share" -> "the share";
      default -> rule.replaceAll("^m.._|_(gw|twh|mt)$", "").replace('_', ' ');
    };
  }

  private String subject(Row row) {
    return (Names.fold(row.text("technology")).equals("all")
            ? ""
            : " of " + catalogue.technologyName(row.text("technology")))
        + " in "
        + catalogue.regionName(row.text("region"));
  }

  private static Row largest(List<Row> rows, String column) {
    return rows.stream()
        .max(Comparator.comparingDouble(row -> Math.abs(row.number(column))))
        .orElseThrow();
  }
}
