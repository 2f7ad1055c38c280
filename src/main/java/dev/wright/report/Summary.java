package dev.wright.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.ResultFormat;
import dev.wright.results.Transfers;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.NumberWords;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.nio.file.Path;
import java.util.List;

/**
 * A result's {@code summary.json}.
 *
 * @param years the first year of each period that the tables report
 * @param spans the number of years in each of those periods
 * @param boundMillion NaN if none was proved
 * @param foresightYears 0 for perfect foresight
 * @param json the whole file, for what is only passed on
 */
record Summary(
    String name,
    String scenario,
    String currency,
    List<Integer> years,
    List<Integer> spans,
    int endYear,
    boolean provedGapAsked,
    double objectiveMillion,
    double boundMillion,
    int foresightYears,
    List<String> warnings,
    JsonNode json) {
  static Summary read(Path file) {
    ResultFormat.check(file.resolveSibling(""));
    JsonValue json = Json.read(file);
    Problems problems = new Problems();
    json.get("format_version").integer(Range.atLeast(1), 1, problems);
    if (!json.has("objective_million")) {
      throw new InputException(
          json.problem("not the summary of a run", "Name a folder that `wright run` wrote."));
    }
    List<Integer> all =
        json.get("years").list(problems).stream()
            .map(year -> year.integer(Range.YEAR, problems))
            .toList();
    int endYear = json.get("end_year").integer(Range.YEAR, problems);
    int until = json.get("report_until").integer(Range.YEAR, endYear, problems);
    List<Integer> years = all.stream().filter(year -> year <= until).toList();
    if (years.isEmpty() && !problems.hasErrors()) {
      problems.error(json.get("years").problem("no year is reported", ""));
    }
    Summary summary =
        new Summary(
            json.get("name").text("", problems),
            json.get("scenario").text("", problems),
            json.get("currency").text(problems),
            years,
            years.stream().map(year -> next(all, year, endYear) - year).toList(),
            endYear,
            json.get("status").text(problems).equals("optimal"),
            json.get("objective_million").number(Range.ANY, problems),
            json.get("bound_million").number(Range.ANY, Double.NaN, problems),
            json.get("foresight_years").integer(Range.POSITIVE, 0, problems),
            json.get("warnings").items().stream().map(item -> item.text(problems)).toList(),
            json.node());
    problems.throwIfAny();
    return summary;
  }

  /** The same run in other money. */
  Summary in(Conversion conversion) {
    double factor = conversion.factor();
    return new Summary(
        name,
        scenario,
        conversion.to(),
        years,
        spans,
        endYear,
        provedGapAsked,
        factor * objectiveMillion,
        factor * boundMillion,
        foresightYears,
        warnings,
        scaled(json, factor, false));
  }

  /** The same run, with a cost and parts that are one region's. It has no bound. */
  Summary withCost(double million, JsonNode regional) {
    return new Summary(
        name,
        scenario,
        currency,
        years,
        spans,
        endYear,
        provedGapAsked,
        million,
        Double.NaN,
        foresightYears,
        warnings,
        regional);
  }

  private static JsonNode scaled(JsonNode node, double factor, boolean money) {
    if (node.isArray()) {
      return Json.object()
          .arrayNode()
          .addAll(node.valueStream().map(item -> scaled(item, factor, money)).toList());
    }
    if (!node.isObject()) {
      return money && node.isNumber() ? DoubleNode.valueOf(factor * node.asDouble()) : node;
    }
    ObjectNode copy = Json.object();
    node.forEachEntry(
        (key, value) -> copy.set(key, scaled(value, factor, money || Conversion.isMoney(key))));
    return copy;
  }

  boolean isMarket() {
    return text("investors").equals("market");
  }

  /** Whether the plan is meant to be the cheapest over the whole horizon. */
  boolean isPlanners() {
    return !isMarket() && foresightYears == 0;
  }

  /** Whether the two were solved by one command. */
  boolean wasSolvedWith(Summary other) {
    JsonNode group = json.path("together").path("group");
    return group.isTextual() && group.equals(other.json.path("together").path("group"));
  }

  /** Whether it was restarted from the last plans of all that it was solved with. */
  boolean isSettled() {
    return json.path("together").path("settled").asBoolean();
  }

  double noiseMillion() {
    return json.path("together").path("noise_million").asDouble();
  }

  double partMillion(String part) {
    return json.path("cost_parts_million").path(part).asDouble();
  }

  double publicCostMillion() {
    return 0 - partMillion("subsidy");
  }

  /** From the parts, as an older result has those and no key of its own for this. */
  double resourceCostMillion() {
    return transfers().resourceCostMillion(objectiveMillion);
  }

  Transfers transfers() {
    return new Transfers(partMillion("carbon"), publicCostMillion());
  }

  /** The last year of the period that starts in a reported year. */
  int endOfPeriod(int year) {
    return year + spans.get(years.indexOf(year)) - 1;
  }

  int firstYear() {
    return years.get(0);
  }

  int lastYear() {
    return years.get(years.size() - 1);
  }

  /** The scenario, or the case's name if it ran as it stands. */
  String label() {
    return scenario.isEmpty() ? name : scenario;
  }

  /** What the total cost is a sum of. */
  String costBasis() {
    return costBasis(endYear);
  }

  String costBasis(int until) {
    return firstYear() == until
        ? "%s in %d".formatted(currency, until)
        : "%s over %d–%d, %s".formatted(currency, firstYear(), until, discounted());
  }

  String discounted() {
    return NumberWords.discounted(firstYear());
  }

  /** How much cheaper a plan could still be; NaN with no bound. */
  double gapMillion() {
    return Math.max(0, objectiveMillion - boundMillion);
  }

  double gap() {
    return gapMillion() == 0 ? 0 : gapMillion() / Math.abs(objectiveMillion);
  }

  /** A key's value as text; empty if it has none. */
  String text(String key) {
    return json.path(key).asText("");
  }

  private static int next(List<Integer> years, int year, int endYear) {
    return years.stream().filter(later -> later > year).findFirst().orElse(endYear + 1);
  }
}
