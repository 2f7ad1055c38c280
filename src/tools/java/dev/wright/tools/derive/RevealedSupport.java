package dev.wright.tools.derive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.formulation.Plan;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.results.ResultTable;
import dev.wright.results.Results;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.table.Json;
import dev.wright.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Much of what is built answers to auctions, mandates and services that the model does not see.
 * This is the grant at which each region's latest pace would go on paying. Like an auction's, it
 * falls as costs do. It is worked out for five years at a time, and fades.
 *
 * @param subjects groups of technologies
 * @param paceGw the latest yearly building, by region and subject
 */
record RevealedSupport(
    Evidence evidence,
    int firstYear,
    List<String> subjects,
    ToDoubleBiFunction<String, String> paceGw) {
  /** What is supported in today's world. */
  static final List<String> TODAY = List.of("pv", "onshore", "offshore", "battery");

  private static final String LABEL = "latest pace";
  private static final int YEARS = 5;

  /** The share of the grant that is paid in each of those spans. */
  private static final List<Double> PAID = List.of(1.0, 1.0, 0.5);

  private static final double LEAST_PER_KW = 20;

  /** A table of subsidies with the payments that are assumed as they stand. */
  static DerivedTable payments(List<Row> assumed, List<String> regions) {
    var table =
        new DerivedTable(
            3,
            "region",
            "technology",
            "from_year",
            "until_year",
            "grant_per_kw",
            "payment_per_mwh");
    for (String region : regions) {
      // A region's own rows replace the * rows, so each has its own beside its grants.
      assumed.stream()
          .filter(row -> List.of(region, "*").contains(row.text("region")))
          .reduce((first, later) -> later)
          .ifPresent(
              row ->
                  table.add(
                      region,
                      row.text("technology"),
                      row.text("from_year"),
                      row.text("until_year"),
                      "",
                      row.text("payment_per_mwh"),
                      row.text("source")));
    }
    return table;
  }

  /** Solves a case that has no such grants yet, and adds them to a table of subsidies. */
  void addTo(DerivedTable subsidies, CaseFiles files) {
    Solution held =
        Solver.solve(
            files.patched(heldPace(files), LABEL).check(),
            SolveOptions.of(
                new SolverConfig("first", 0, Double.POSITIVE_INFINITY, 2, 0, 0, Optional.empty())));
    Facts costs = new Facts("costs", new Results(held).tables().rows(ResultTable.COSTS));
    for (Region region : held.input().regions()) {
      for (String subject : subjects) {
        List<Technology> members =
            region.plants().stream()
                .map(Plant::technology)
                .filter(one -> one.isIn(subject))
                .toList();
        for (int span = 0; span < PAID.size() && !members.isEmpty(); span++) {
          int from = firstYear + span * YEARS;
          double cheapest =
              costs
                  .where("region", region.id())
                  .where("technology", members.stream().map(Technology::id).toList())
                  .rows()
                  .stream()
                  .filter(row -> row.integer("year") < from + YEARS)
                  .mapToDouble(row -> row.number("capex_per_kw"))
                  .min()
                  .orElseThrow();
          double perKw =
              PAID.get(span)
                  * Math.min(
                      evidence.number("support_at_most") * cheapest,
                      gapPerKw(held, region, subject, members.get(0), from));
          // Rooftops have a payment of their own, whose row would hide one for the group.
          for (String name :
              subject.equals("pv")
                  ? members.stream()
                      .map(Technology::id)
                      .filter(id -> canBuild(region, id, from))
                      .toList()
                  : List.of(subject)) {
            if (perKw >= LEAST_PER_KW) {
              subsidies.add(
                  region.id(),
                  name,
                  from,
                  from + YEARS - 1,
                  perKw,
                  "",
                  "What the latest pace implies; its fading: assumption");
            }
          }
        }
      }
    }
  }

  /**
   * The shadow price of holding the pace, as a grant: its mean over the periods that start in a
   * span.
   */
  private static double gapPerKw(
      Solution held, Region region, String subject, Technology first, int from) {
    Horizon horizon = Horizon.of(held.input().settings());
    return IntStream.range(0, horizon.periods())
        .filter(p -> horizon.year(p) >= from && horizon.year(p) < from + YEARS)
        .mapToDouble(
            p ->
                held.plan().binding().stream()
                        .filter(bound -> bound.period() == p && bound.rule().label().equals(LABEL))
                        .filter(
                            bound ->
                                bound.rule().subject().equals(subject)
                                    && bound.rule().area().name().equals(region.id()))
                        .mapToDouble(Plan.Binding::shadowPrice)
                        .sum()
                    * horizon.discount(horizon.year(p))
                    / (horizon.capitalWeight(region, first, p)
                        - first.fixedOmShare() * horizon.annuity(p, first.lifetimeYears())))
        .average()
        .orElse(0);
  }

  /** Changing pace is free, and building may not fall below the latest pace. */
  private JsonNode heldPace(CaseFiles files) {
    ObjectNode scenario = Json.object();
    ArrayNode periods = scenario.putObject("settings").putNull("report_until").putArray("years");
    List<Integer> years =
        files.check().settings().years().stream()
            .filter(year -> year < firstYear + YEARS || year % YEARS == 0)
            .toList();
    years.forEach(periods::add);
    ArrayNode patches = scenario.putArray("patches");
    patches
        .addObject()
        .put("table", "regions/adjustment.csv")
        .putObject("set")
        .putNull("growth_premium")
        .putNull("decline_premium");
    ArrayNode held = patches.addObject().put("table", "regions/limits.csv").putArray("add");
    for (int p = 0; p + 1 < years.size() && years.get(p) < firstYear + PAID.size() * YEARS; p++) {
      // A limit counts a period's own years, and the pace is that of the years before it.
      double scale =
          (p == 0 ? 1.0 : years.get(p) - years.get(p - 1)) / (years.get(p + 1) - years.get(p));
      for (Region here : years.get(p) < firstYear ? List.<Region>of() : files.check().regions()) {
        String region = here.id();
        for (String subject : subjects) {
          if (here.plants().stream().noneMatch(plant -> plant.technology().isIn(subject))) {
            continue;
          }
          held.addObject()
              .put("region", region)
              .put("technology", subject)
              .put("limit", "min_build_gw_per_year")
              .put("label", LABEL)
              .put("year", years.get(p))
              .put("until_year", firstYear + PAID.size() * YEARS - 1)
              .put("value", scale * paceGw.applyAsDouble(region, subject));
        }
      }
    }
    return scenario;
  }

  private static boolean canBuild(Region region, String technology, int year) {
    return region.limits().stream()
        .noneMatch(
            limit ->
                limit.subject().equals(technology)
                    && limit.kind().equals("max_build_gw_per_year")
                    && limit.appliesIn(year)
                    && limit.value().at(year) == 0);
  }
}
