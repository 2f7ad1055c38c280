package dev.wright.methods.targets;

import static dev.wright.methods.study.StudyFile.AMOUNT;

import dev.wright.methods.study.Money;
import dev.wright.methods.study.Named;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.Column;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A checked {@code cost-targets} study.
 *
 * @param actual real costs per kW today, by category or of a total
 * @param others studies to chart beside this one
 * @param market the run that the target is from, if it is from one
 */
record TargetInputs(
    String name,
    LcoeTarget target,
    Map<String, Double> actual,
    List<TargetInputs> others,
    Money money,
    Optional<MarketTarget> market) {

  static final String CONTINGENCY = "contingency";
  static final String CAPEX = "capex";
  static final String LIFETIME_OM = "lifetime_om";

  /** How far the low and the high case move every learning rate. */
  static final double CASE_SHIFT = 0.05;

  private static final double SHARE_TOLERANCE = 0.005;
  static final StudyTable CENTRES =
      new StudyTable(
          "centres",
          Schema.of(
              Column.name("category"),
              Column.name("cost_centre"),
              Column.number("share", Range.FRACTION),
              Column.name("maturity").optional(),
              Column.number("actual_per_kw", AMOUNT).optional()));

  static TargetInputs read(StudyFile file) {
    TargetInputs own = alone(file, "This study");
    List<TargetInputs> others = new ArrayList<>();
    for (JsonValue name : file.items("compare")) {
      Optional<Path> path = name.file(file.folder(), file.problems());
      path.flatMap(found -> Json.read(found, name.node().asText(), file.problems()))
          .map(json -> new StudyFile(json, path.orElseThrow().resolveSibling(""), file.problems()))
          .filter(TargetInputs::isOfThisMethod)
          .ifPresent(other -> others.add(beside(own, other, name.node().asText())));
    }
    file.check();
    return new TargetInputs(own.name, own.target, own.actual, others, own.money, own.market);
  }

  private static boolean isOfThisMethod(StudyFile other) {
    return !other.get("method").choice(List.of("cost-targets"), other.problems()).isEmpty();
  }

  private static TargetInputs beside(TargetInputs own, StudyFile file, String unnamed) {
    TargetInputs other = alone(file, unnamed);
    if (!other.money.equals(own.money)) {
      file.error("currency", "studies in different currencies cannot be compared", "");
    }
    return other;
  }

  private static TargetInputs alone(StudyFile file, String unnamed) {
    file.allow(
        "target_lcoe",
        MarketTarget.KEY,
        "capacity_factor",
        "today_mw",
        "target_mw",
        "discount_rate",
        "lifetime_years",
        "opex_fraction",
        "contingency_share",
        "om_maturity",
        "rates",
        "rate_shift",
        "centres",
        "actual_per_kw",
        "compare");
    Map<String, Double> rates = rates(file);
    List<Row> rows = CENTRES.rows(file);
    List<Centre> centres = centres(file, rows, rates);
    Optional<MarketTarget> market = market(file);
    LcoeTarget target =
        new LcoeTarget(
            term(file, "target_lcoe", AMOUNT, market.map(MarketTarget::valuePerMwh)),
            term(
                file,
                "capacity_factor",
                StudyFile.CAPACITY_FACTOR,
                market.map(MarketTarget::capacityFactor)),
            file.number("today_mw", AMOUNT),
            file.number("target_mw", AMOUNT),
            term(file, "discount_rate", Range.RATE, market.map(MarketTarget::discountRate)),
            term(
                file,
                "lifetime_years",
                StudyFile.LIFETIME,
                market.map(MarketTarget::lifetimeYears)),
            term(file, "opex_fraction", Range.FRACTION, market.map(MarketTarget::opexFraction)),
            contingency(file, rows),
            file.get("om_maturity").choice(List.copyOf(rates.keySet()), file.problems()),
            rates,
            centres);
    if (target.targetMw() < target.todayMw()) {
      file.error("target_mw", "below today_mw, but cumulative capacity cannot shrink", "");
    }
    file.check();
    double shares = centres.stream().mapToDouble(Centre::share).sum();
    if (shares == 0) {
      file.error("centres", "no cost centre has a share", "");
    } else if (Math.abs(shares + target.contingencyShare() - 1) > SHARE_TOLERANCE + 1e-12) {
      String sum = NumberWords.precise(shares + target.contingencyShare());
      file.warn(
          "centres",
          "with contingency, the shares add up to " + sum + " rather than 1",
          "They are used as given, so the commercial total misses the budget.");
    }
    Money money = market.map(MarketTarget::money).orElse(file.money());
    TargetInputs inputs =
        new TargetInputs(
            file.text("name", unnamed), target, actual(file, centres), List.of(), money, market);
    checkMoney(file, inputs);
    file.check();
    return inputs;
  }

  private static Optional<MarketTarget> market(StudyFile file) {
    if (!file.has(MarketTarget.KEY)) {
      return Optional.empty();
    }
    if (file.has("target_lcoe")) {
      file.error("target_lcoe", "target_from gives the target too", "Keep one of the two.");
    }
    MarketTarget market = MarketTarget.read(file);
    if (!file.has("opex_fraction") && Double.isNaN(market.opexFraction())) {
      file.error(
          "opex_fraction",
          "the run's running costs cannot be put as a share of its break-even, "
              + market.money().per(market.breakEvenPerKw(), "kW"),
          "Give the share that O&M must come down to.");
    }
    return Optional.of(market);
  }

  /** The study's own figure, or else the run's. */
  private static double term(StudyFile file, String key, Range range, Optional<Double> ofRun) {
    return ofRun.isEmpty() || file.has(key) ? file.number(key, range) : ofRun.get();
  }

  /** With no exchange rate the answer is in the run's money, which actual costs must be in too. */
  private static void checkMoney(StudyFile file, TargetInputs inputs) {
    String own = file.money().currency();
    String used = inputs.money.currency();
    boolean priced =
        !inputs.actual.isEmpty()
            || inputs.target.centres().stream().anyMatch(c -> c.actualPerKw().isPresent());
    if (priced && !own.isEmpty() && !Names.fold(own).equals(Names.fold(used))) {
      file.error(
          "currency",
          "the actual costs are in this, and the result is in " + used,
          "Give target_from.exchange_rate: what one %s is worth in %s.".formatted(own, used));
    }
  }

  // The study's classes add to, or replace, the paper's three. All come back shifted.
  private static Map<String, Double> rates(StudyFile file) {
    Map<String, Double> rates = new LinkedHashMap<>();
    rates.put("low", 0.15);
    rates.put("medium", 0.10);
    rates.put("high", 0.05);
    if (file.has("rates")) {
      file.get("rates")
          .members(file.problems())
          .forEach(
              (name, rate) ->
                  rates.put(Names.foldKeyword(name), file.number(rate, StudyFile.LEARNING_RATE)));
    }
    double shift = file.number("rate_shift", StudyFile.LEARNING_RATE, 0);
    rates.replaceAll((name, rate) -> rate + shift);
    if (rates.values().stream().anyMatch(rate -> rate + CASE_SHIFT >= 1)) {
      file.error(
          file.has("rates") ? "rates" : "rate_shift",
          "a learning rate reaches 100% with rate_shift and the 5 points of the high case",
          "");
    }
    return rates;
  }

  private static List<Centre> centres(StudyFile file, List<Row> rows, Map<String, Double> rates) {
    Map<String, String> spellings = new LinkedHashMap<>();
    List<Centre> centres = new ArrayList<>();
    for (Row row : rows.stream().filter(row -> !isContingency(row)).toList()) {
      String maturity = Names.foldKeyword(row.text("maturity"));
      if (!rates.containsKey(maturity)) {
        String cause = maturity.isEmpty() ? "the value is missing" : "unknown maturity";
        file.problems()
            .error(row.problem("maturity", cause, Names.suggest(maturity, rates.keySet())));
      }
      centres.add(
          new Centre(
              spellings.computeIfAbsent(
                  Names.fold(row.text("category")), k -> row.text("category")),
              row.text("cost_centre"),
              row.number("share"),
              maturity,
              row.optionalNumber("actual_per_kw")));
    }
    return centres;
  }

  // A spreadsheet lists contingency as a row with no maturity; the key wins over it.
  private static double contingency(StudyFile file, List<Row> rows) {
    List<Row> listed = rows.stream().filter(TargetInputs::isContingency).toList();
    double inTable = listed.stream().mapToDouble(row -> row.number("share")).sum();
    if (listed.isEmpty() || file.has("contingency_share")) {
      double share = file.number("contingency_share", Range.RATE);
      if (!listed.isEmpty() && Math.abs(share - inTable) > 1e-12) {
        String cause = "this is used in place of the table's " + NumberWords.typed(inTable);
        file.warn("contingency_share", cause, "");
      }
      return share;
    }
    if (inTable >= 1) {
      file.problems().error(listed.get(0).problem("share", "contingency must be below 1", ""));
    }
    return inTable;
  }

  private static boolean isContingency(Row row) {
    return !row.has("maturity")
        && (Names.fold(row.text("category")).equals(CONTINGENCY)
            || Names.fold(row.text("cost_centre")).equals(CONTINGENCY));
  }

  private static Map<String, Double> actual(StudyFile file, List<Centre> centres) {
    List<String> known =
        new ArrayList<>(centres.stream().map(Centre::category).distinct().toList());
    Map<String, Double> actual = new LinkedHashMap<>();
    // A category whose centres all have an actual cost has their sum.
    for (Centre centre : centres) {
      actual.merge(centre.category(), centre.actualPerKw().orElse(Double.NaN), Double::sum);
    }
    actual.values().removeIf(cost -> cost.isNaN());
    known.addAll(List.of(CONTINGENCY, CAPEX, LIFETIME_OM));
    for (Named cost : file.named("actual_per_kw", AMOUNT)) {
      known.stream()
          .filter(name -> Names.fold(name).equals(Names.fold(cost.name())))
          .findFirst()
          .ifPresentOrElse(
              name -> actual.put(name, cost.value()),
              () ->
                  file.error(
                      "actual_per_kw",
                      Names.quoted(cost.name()) + " is not a category or a total",
                      Names.suggest(cost.name(), known)));
    }
    return actual;
  }
}
