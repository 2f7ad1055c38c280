package dev.wright.report;

import static dev.wright.page.NumberWords.plain;

import dev.wright.page.NumberWords;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What came of each lever that a run uses, in a sentence or two. */
final class LeverFindings {
  private static final String LIMITS = "regions/limits.csv";
  private static final double NOTHING = 1e-6;
  private static final int MOST_NAMED = 2;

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

  static Map<Lever, String> of(StoredResult result) {
    LeverFindings words = new LeverFindings(result);
    Map<Lever, String> findings = new EnumMap<>(Lever.class);
    for (Lever lever : Lever.values()) {
      String finding = words.about(lever);
      if (!finding.isEmpty()) {
        findings.put(lever, finding);
      }
    }
    return findings;
  }

  /** Empty if the run does not use the lever. */
  private String about(Lever lever) {
    return switch (lever) {
      case BUDGET -> budgets();
      case SHARED_LIMITS -> sharedLimits();
      case PRICED_LIMITS -> pricedLimits();
      case FINANCE -> finance();
      case RETIREMENT -> retirement();
      case SUBSIDIES -> subsidies();
      case TRADE -> trade();
      case FUELS -> fuels();
      case OUTSIDE_EXPERIENCE -> outsideExperience();
    };
  }

  /** Those with the highest price come first. */
  private String budgets() {
    Function<Row, List<String>> key =
        row -> List.of(row.text("region"), row.text("from_year"), row.text("until_year"));
    return few(
        PageData.group(result.rows(ResultTable.BUDGETS), key).values().stream()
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

  private String sharedLimits() {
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
    for (List<Row> rows : PageData.group(binding, this::limit).values()) {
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

  private String pricedLimits() {
    if (result.inputRows(LIMITS, "excess_price").isEmpty()) {
      return "";
    }
    List<Row> missed = result.rows(ResultTable.EXCESS);
    if (missed.isEmpty()) {
      return "No limit with a price is missed in the reported years.";
    }
    Collection<List<Row>> limits = PageData.group(missed, this::limit).values();
    List<Row> dearest =
        limits.stream().max(Comparator.comparingDouble(this::paidMillion)).orElseThrow();
    Row widest = largest(dearest, "excess");
    return "Missing %s costs %s, discounted. Most is paid for the %s, missed by up to %s %s (%s)."
        .formatted(
            count(limits.size(), "limit"),
            money(summary.partMillion("excess")),
            limit(widest),
            plain(widest.number("excess")),
            widest.text("unit"),
            widest.text("year"));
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
      return "Existing plant may close early, and none does.";
    }
    List<String> most =
        PageData.group(rows, row -> row.text("technology")).values().stream()
            .filter(own -> sum(own, "closing_gw") >= NOTHING)
            .sorted(Comparator.comparingDouble(own -> -sum(own, "closing_gw")))
            .limit(3)
            .map(own -> technology(own.get(0)) + " (" + plain(sum(own, "closing_gw")) + " GW)")
            .toList();
    return "%s GW of existing plant closes early by %d, above all %s."
        .formatted(plain(gw), lastYear, String.join(", ", most));
  }

  private String subsidies() {
    if (!result.has(ResultTable.SUBSIDIES)) {
      return "";
    }
    return "Subsidies support %s GW of building by %d, at a public cost of %s, discounted."
        .formatted(
            plain(sum(result.rows(ResultTable.SUBSIDIES), "supported_gw")),
            lastYear,
            money(summary.publicCostMillion()));
  }

  private String trade() {
    if (!result.has(ResultTable.LINKS)) {
      return "";
    }
    String links =
        "In %d, %s GW of links carry %s TWh."
            .formatted(
                lastYear,
                plain(result.total(ResultTable.LINKS, "capacity_gw", lastYear)),
                plain(result.total(ResultTable.TRADE, "sent_twh", lastYear)));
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
    PageData.group(last(ResultTable.FUELS), row -> row.text("fuel"))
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
                    "By %d, %s has %s GW of experience from outside and %s GW of its own."
                        .formatted(
                            lastYear,
                            row.text("curve"),
                            plain(row.number("outside_experience_gw")),
                            plain(row.number("experience_gw"))))
            .toList(),
        "curve");
  }

  /** Such as "ceiling on yearly builds (pace) of Wind in Europe". */
  private String limit(Row row) {
    String rule = row.text("rule");
    String quantity =
        switch (rule.substring("max_".length())) {
          case "build_gw_per_year" -> "yearly builds";
          case "share" -> "the share";
          default -> rule.replaceAll("^m.._|_(gw|twh|mt)$", "").replace('_', ' ');
        };
    return (rule.startsWith("max") ? "ceiling on " : "floor on ")
        + quantity
        + (row.has("label") ? " (" + row.text("label") + ")" : "")
        + (Names.fold(row.text("technology")).equals("all") ? "" : " of " + technology(row))
        + " in "
        + catalogue.regionName(row.text("region"));
  }

  private String technology(Row row) {
    return catalogue.technologyName(row.text("technology"));
  }

  private List<Row> last(ResultTable table) {
    return result.rows(table).stream().filter(row -> row.integer("year") == lastYear).toList();
  }

  private String money(double million) {
    return NumberWords.money(million, summary.currency());
  }

  private static String few(List<String> sentences, String noun) {
    int more = sentences.size() - MOST_NAMED;
    return sentences.stream().limit(MOST_NAMED).collect(Collectors.joining(" "))
        + (more > 0 ? " And " + count(more, "more " + noun) + "." : "");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static Row largest(List<Row> rows, String column) {
    return rows.stream()
        .max(Comparator.comparingDouble(row -> Math.abs(row.number(column))))
        .orElseThrow();
  }

  /** Rounded so that a solver's 1e-13 reads as 0. */
  private static double sum(List<Row> rows, String column) {
    return Math.rint(1e6 * rows.stream().mapToDouble(row -> row.number(column, 0)).sum()) / 1e6;
  }
}
