package dev.wright.report;

import static dev.wright.report.FindingWords.NOTHING;
import static dev.wright.report.FindingWords.few;
import static dev.wright.report.FindingWords.sum;
import static dev.wright.table.NumberWords.plain;

import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.NumberWords;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What came of each lever that a run uses, in a sentence or two. */
final class LeverFindings {

  private final StoredResult result;
  private final Summary summary;
  private final Catalogue catalogue;
  private final int lastYear;

  private LeverFindings(StoredResult result) {
    this.result = result;
    summary = result.summary();
    catalogue = result.catalogue();
    lastYear = summary.lastYear();
  }

  static Map<PolicyTopic, String> of(StoredResult result) {
    LeverFindings words = new LeverFindings(result);
    Map<PolicyTopic, String> findings = new EnumMap<>(PolicyTopic.class);
    for (PolicyTopic lever : PolicyTopic.values()) {
      String finding = words.about(lever);
      if (!finding.isEmpty()) {
        findings.put(lever, finding);
      }
    }
    return findings;
  }

  /** Empty if the run does not use the lever. */
  private String about(PolicyTopic lever) {
    return switch (lever) {
      case BUDGET -> new LimitFindings(result).budgets();
      case SHARED_LIMITS -> new LimitFindings(result).sharedLimits();
      case PRICED_LIMITS -> new LimitFindings(result).pricedLimits();
      case FINANCE -> finance();
      case RETIREMENT -> retirement();
      case SUBSIDIES -> subsidies();
      case TRADE -> trade();
      case FUELS -> fuels();
      case OUTSIDE_EXPERIENCE -> outsideExperience();
    };
  }

  private String finance() {
    if (result.capitalRates().isEmpty()) {
      return "";
    }
    var range = CapitalRates.range(result.capitalRates());
    String words =
        "The cost of capital is %s, and the discount rate %s."
            .formatted(
                range.getMin() == range.getMax()
                    ? NumberWords.percent(range.getMin())
                    : NumberWords.percent(range.getMin())
                        + " to "
                        + NumberWords.percent(range.getMax()),
                NumberWords.percent(result.discountRate()));
    double term = summary.partMillion("finance");
    double error = summary.json().path("finance_error_million").asDouble();
    if (result.region().isPresent() && Math.abs(term) >= NOTHING) {
      return words + " The finance term is " + money(term) + ".";
    }
    return Math.abs(term) + Math.abs(error) < NOTHING
        ? words
        : words
            + " The finance term is %s, which is %s %s than at the plan's own prices."
                .formatted(money(term), money(Math.abs(error)), error < 0 ? "less" : "more");
  }

  private String retirement() {
    if (!result.has(ResultTable.RETIREMENT)) {
      return "";
    }
    List<Row> rows = result.rows(ResultTable.RETIREMENT);
    double gw = sum(rows, "closing_gw");
    if (gw < NOTHING) {
      return "Existing plant may retire early, and none does.";
    }
    List<String> most =
        Totals.group(rows, row -> row.text("technology")).values().stream()
            .filter(own -> sum(own, "closing_gw") >= NOTHING)
            .sorted(Comparator.comparingDouble(own -> -sum(own, "closing_gw")))
            .limit(3)
            .map(own -> technology(own.get(0)) + " (" + plain(sum(own, "closing_gw")) + " GW)")
            .toList();
    return "%s GW of existing plant retires early by %d, above all %s."
        .formatted(plain(gw), lastYear, String.join(", ", most));
  }

  private String subsidies() {
    if (!result.has(ResultTable.SUBSIDIES)) {
      return "";
    }
    return "Subsidies support %s GW of new capacity by %d, at a public cost of %s, %s."
        .formatted(
            plain(sum(result.rows(ResultTable.SUBSIDIES), "supported_gw")),
            lastYear,
            money(summary.publicCostMillion()),
            summary.discounted());
  }

  private String trade() {
    if (!result.has(ResultTable.LINKS)) {
      return "";
    }
    String links =
        "In %d, %s GW of links carry %s TWh."
            .formatted(
                lastYear,
                plain(result.totals().sum(ResultTable.LINKS, "capacity_gw", lastYear)),
                plain(result.totals().sum(ResultTable.TRADE, "sent_twh", lastYear)));
    if (result.region().isPresent()) {
      double net = sum(last(ResultTable.BALANCE), "net_imports_twh");
      return result.rows(ResultTable.LINKS).isEmpty()
          ? "No link reaches it."
          : links
              + " It %s a net %s TWh."
                  .formatted(net < 0 ? "exports" : "imports", plain(Math.abs(net)));
    }
    return last(ResultTable.BALANCE).stream()
        .filter(row -> row.number("net_imports_twh", 0) > NOTHING)
        .max(Comparator.comparingDouble(row -> row.number("net_imports_twh")))
        .map(
            row ->
                links
                    + " %s imports most, a net %s TWh."
                        .formatted(
                            catalogue.regionName(row.text("region")),
                            plain(row.number("net_imports_twh"))))
        .orElse(links);
  }

  private String fuels() {
    List<String> sentences = new ArrayList<>();
    Totals.group(last(ResultTable.FUELS), row -> row.text("fuel"))
        .forEach(
            (fuel, rows) ->
                sentences.add(
                    "In %d, %s TWh of %s is made and %s bought; %s is burned and %s meets demand."
                        .formatted(
                            lastYear,
                            plain(sum(rows, "made_twh")),
                            fuel,
                            plain(sum(rows, "bought_twh")),
                            plain(sum(rows, "burned_twh")),
                            plain(sum(rows, "demand_twh")))));
    return few(sentences, "fuel");
  }

  private String outsideExperience() {
    return few(
        last(ResultTable.LEARNING).stream()
            .filter(row -> row.number("outside_experience_gw", 0) > 0)
            .map(
                row ->
                    "By %d, %s has %s GW of experience from outside and %s GW from its start and this plan."
                        .formatted(
                            lastYear,
                            result.region().isPresent() && row.text("scope").equals("global")
                                ? "the world's curve for " + row.text("curve")
                                : row.text("curve"),
                            plain(row.number("outside_experience_gw")),
                            plain(row.number("experience_gw"))))
            .toList(),
        "curve");
  }

  private String technology(Row row) {
    return catalogue.technologyName(row.text("technology"));
  }

  private List<Row> last(ResultTable table) {
    return result.totals().rows(table, lastYear);
  }

  private String money(double million) {
    return NumberWords.money(million, summary.currency());
  }
}
