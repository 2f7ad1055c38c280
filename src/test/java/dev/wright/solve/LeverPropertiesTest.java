package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wright.formulation.Plan;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Link;
import dev.wright.input.model.Region;
import dev.wright.input.model.TimeSeries;
import dev.wright.results.ResultTable;
import dev.wright.results.Results;
import dev.wright.solve.coupling.Relaxation;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Cut;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.threads.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded variants of a case with every lever on, against SCIP's proven optimum. */
class LeverPropertiesTest {
  static final String NO_LEARNING =
      "{'table': 'data/curves.csv', 'set': {'learning_rate': 0}}, {'table': 'data/curves.csv', 'where': {'curve': 'wave_device'}, 'set': {'later_learning_rate': 0}}";
  static final String NO_LINK = "{'table': 'links', 'remove': true}";
  private static final SolverConfig LPS_ALONE =
      new SolverConfig("lps", 0, Double.POSITIVE_INFINITY, 1, 5, 0.5, Optional.empty());
  private static final SolverConfig SCIP =
      SolverConfig.find("scip", Path.of(".")).withGap(0).withThreads(1);

  @Property(seed = "11", tries = 8)
  void theBoundNeverExceedsTheOptimumAndThePlanNeverUndercutsIt(
      @ForAll @IntRange(max = 999) int seed) {
    Case input = variant(seed, "");
    assertBrackets(solve(input, LPS_ALONE, true), ProvenOptimum.of(input));
  }

  /** With no link the shared limits span two zones, and are priced. */
  @Property(seed = "12", tries = 8)
  void soItIsWhenSharedLimitsArePriced(@ForAll @IntRange(max = 999) int seed) {
    Case input = variant(seed, "", NO_LINK);
    ProvenOptimum optimum = ProvenOptimum.of(input);
    Solution solution = solve(input, LPS_ALONE, false);
    assertThat(solution.history()).anyMatch(at -> at.phase().equals("shared limits"));
    assertBrackets(solution, optimum);
    assertThat(solution.end().costMillion()).isLessThan(1.01 * optimum.cost());
  }

  @Property(seed = "13", tries = 10)
  void withNoLearningPricingTheSharedLimitsReachesTheJoinedOptimum(
      @ForAll @IntRange(max = 999) int seed) {
    Case input = variant(seed, "", NO_LINK, NO_LEARNING);
    double joined = cost(input);
    Solution priced = solve(input, LPS_ALONE, false);
    assertThat(priced.end().costMillion()).isCloseTo(joined, withinPercentage(1e-3));
    assertThat(priced.end().boundMillion()).isCloseTo(joined, withinPercentage(1e-3));
  }

  /** Four regions in a row. */
  @Property(seed = "18", tries = 6)
  void cuttingTheLinksAtBorderPricesKeepsThePlansCostAndBoundsTheOptimum(
      @ForAll @IntRange(max = 999) int seed) {
    Case two =
        variant(seed, "", seed % 2 == 0 ? NO_LEARNING : "{'table': 'links', 'scale': {'loss': 2}}");
    Case input = doubled(two);
    try (Workers workers = new Workers(1);
        Instance whole = Instance.of(input, true, workers, () -> false);
        Relaxation relaxation = new Relaxation(whole, true)) {
      Stages stages =
          new Stages(
              whole,
              SolveOptions.of(LPS_ALONE),
              new Monitor(Double.POSITIVE_INFINITY, () -> false, progress -> {}));
      stages.findFirstPlan(Optional.empty());
      stages.finish();
      Candidate best = stages.best();
      Relaxation.Priced cut = relaxation.at(best, new double[0]);
      assertThat(cut.instance().world.zones()).hasSize(4);
      assertThat(cut.known().cost).isCloseTo(best.cost, withinPercentage(1e-5));
      ExperienceBounds ranges = new ExperienceBounds(cut.instance().world);
      double bound =
          ranges.bound(new Cut(ranges.chords(), cut.instance().world.solve(ranges.chords(), null)));
      // With no learning there is no duality gap, so the relaxation's optimum is the true one.
      assertThat(bound)
          .isBetween(seed % 2 == 0 ? best.cost * (1 - 1e-7) : 0, best.cost * (1 + 1e-7));
    }
  }

  @Property(seed = "19", tries = 4)
  void aProofWithTheLinkCutRaisesTheBoundAndStaysUnderTheOptimum(
      @ForAll @IntRange(max = 999) int seed) {
    Case input = variant(seed, "");
    Monitor monitor = new Monitor(Double.POSITIVE_INFINITY, () -> false, progress -> {});
    try (Workers workers = new Workers(1);
        Instance whole = Instance.of(input, true, workers, () -> false)) {
      Stages stages = new Stages(whole, SolveOptions.of(LPS_ALONE.withLpsAlone(1)), monitor);
      stages.findFirstPlan(Optional.empty());
      double first = monitor.bound();
      stages.relaxedStages().proveApart();
      assertThat(monitor.bound()).isGreaterThan(first).isLessThan(cost(input) * (1 + 1e-7));
    }
  }

  @Property(seed = "14", tries = 5)
  @Tag("slow")
  void aLinkOrTheFreedomToRetireNeverRaisesTheOptimum(@ForAll @IntRange(max = 999) int seed) {
    double free = cost(variant(seed, ""));
    assertThat(cost(variant(seed, "", NO_LINK))).isGreaterThan(free * (1 - 1e-7));
    assertThat(cost(variant(seed, "'early_retirement_from': null")))
        .isGreaterThan(free * (1 - 1e-7));
  }

  @Property(seed = "15", tries = 10)
  void aBudgetsImpliedPriceAsATaxGivesItsObjectivePlusTheTaxOnTheWholeBudget(
      @ForAll @IntRange(max = 999) int seed) {
    String noTax =
        "{'table': 'carbon_prices', 'replace': [{'region': '*', 'year': 2020, 'price_per_t': 0}]}";
    String noCap = "{'table': 'limits', 'where': {'limit': 'max_emissions_mt'}, 'remove': true}";
    double mt = 200 + seed / 10.0;
    Case budgeted =
        variant(
            seed,
            "",
            NO_LEARNING,
            noTax,
            noCap,
            "{'table': 'budgets', 'replace': [{'region': 'World', 'from_year': 2024, 'until_year': 2044, 'emissions_mt': "
                + mt
                + "}]}");
    Solution solution = solve(budgeted, SCIP, true);
    Plan.Binding first =
        solution.plan().binding().stream()
            .filter(bound -> bound.rule().name().equals("carbon_budget"))
            .findFirst()
            .orElseThrow();
    Horizon horizon = Horizon.of(budgeted.settings());
    int p = first.period();
    double perTonne =
        first.shadowPrice()
            * horizon.weight(p)
            / budgeted
                .budgets()
                .get(0)
                .yearsWithin(horizon.year(p), horizon.year(p) + horizon.length(p) - 1);
    String taxes =
        new Results(solution)
            .tables().rows(ResultTable.EMISSIONS).stream()
                .map(
                    row ->
                        "{'region': '"
                            + row.text("region")
                            + "', 'year': "
                            + row.text("year")
                            + ", 'price_per_t': "
                            + row.text("implied_carbon_price_per_t")
                            + "}")
                .collect(Collectors.joining(", "));
    Case taxed =
        variant(
            seed,
            "",
            NO_LEARNING,
            noCap,
            "{'table': 'budgets', 'remove': true}",
            "{'table': 'carbon_prices', 'replace': [" + taxes + "]}");
    assertThat(cost(taxed))
        .isCloseTo(solution.end().costMillion() + perTonne * mt, withinPercentage(1e-4));
  }

  @Property(seed = "16", tries = 10)
  void withNoLearningMarketInvestorsMatchThePlanner(@ForAll @IntRange(max = 999) int seed) {
    String link = seed % 2 == 0 ? NO_LINK : "{'table': 'links', 'scale': {'loss': 0.5}}";
    Solution market =
        solve(variant(seed, "'investors': 'market'", NO_LEARNING, link), LPS_ALONE, false);
    assertThat(market.end().costMillion())
        .isCloseTo(
            cost(variant(seed, "", NO_LEARNING, link)),
            withinPercentage(seed % 2 == 0 ? 5e-3 : 1e-5));
    assertThat(market.isOptimal()).isFalse();
  }

  @Property(seed = "17", tries = 8)
  @Tag("slow")
  void aPlanMadeInWindowsPassesTheAuditAndNeverBeatsTheOptimum(
      @ForAll @IntRange(max = 999) int seed) {
    String settings =
        "'foresight_years': " + (8 + seed % 20) + (seed % 3 == 0 ? ", 'investors': 'market'" : "");
    // The forced offshore wind must be in view in time, whatever the window.
    String noRate = "'build_rate': null";
    Solution solution =
        solve(variant(seed, settings + ", " + noRate, NO_LINK), LPS_ALONE, seed % 2 == 0);
    assertThat(solution.end().costMillion())
        .isGreaterThan(cost(variant(seed, noRate, NO_LINK)) * (1 - 1e-7));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anUnreachableWorldCapNamesItsYearAndShortfall(boolean joined) {
    Case input =
        variant(
            1,
            "",
            NO_LINK,
            "{'table': 'limits', 'add': [{'region': 'World', 'technology': 'all', 'limit': 'max_emissions_mt', 'label': 'zero', 'year': 2030, 'value': -7}]}");
    int year =
        input.settings().years().stream().filter(first -> first >= 2030).findFirst().orElseThrow();
    assertThatThrownBy(() -> solve(input, LPS_ALONE, joined))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            none -> assertThat(none.reason()).isEqualTo(NoPlanException.Reason.INFEASIBLE))
        .hasMessageContaining(
            "In World, max_emissions_mt of -7 for all (zero) in " + year + " is violated by 7 Mt");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sharedLimitsThatContradictEachOtherAreBothNamed(boolean joined) {
    Case input =
        variant(
            1,
            "",
            NO_LINK,
            "{'table': 'limits', 'add': [{'region': 'World', 'technology': 'renewable', 'limit': 'max_share', 'year': 2033, 'value': 0.5}]}");
    assertThatThrownBy(() -> solve(input, LPS_ALONE, joined))
        .isInstanceOf(NoPlanException.class)
        .hasMessageContainingAll("max_share of 0.5", "min_share of 0.639");
  }

  private static Case doubled(Case two) {
    List<Region> regions = new ArrayList<>(two.regions());
    for (Region r : two.regions()) {
      regions.add(
          new Region(
              r.id() + "2",
              r.name(),
              r.hours(),
              r.demandTwh(),
              r.demandShare(),
              r.netImportsTwh(),
              r.reserveMargin(),
              TimeSeries.ZERO,
              r.costOfCapital(),
              r.plants(),
              r.fuels(),
              r.limits()));
    }
    Link link = two.links().get(0);
    List<Link> links =
        IntStream.range(0, 3)
            .mapToObj(r -> new Link(r, r + 1, link.existingGw(), link.loss(), link.expansion(), ""))
            .toList();
    return new Case(
        two.settings(),
        two.slices(),
        two.technologies(),
        two.curves(),
        regions,
        two.sharedLimits(),
        two.budgets(),
        links,
        List.of());
  }

  private static void assertBrackets(Solution solution, ProvenOptimum optimum) {
    assertThat(solution.end().boundMillion()).isLessThan(optimum.cost() + optimum.tolerance());
    assertThat(solution.end().costMillion()).isGreaterThan(optimum.cost() - optimum.tolerance());
  }

  private static double cost(Case input) {
    Solution solution = solve(input, SCIP, true);
    assertThat(solution.isOptimal()).isTrue();
    return solution.end().costMillion();
  }

  /** An audited solution. */
  private static Solution solve(Case input, SolverConfig config, boolean joined) {
    return new Results(Solver.solve(input, SolveOptions.of(config).joining(joined))).solution();
  }

  /** The case with each lever's figures scaled at random, then these settings and patches. */
  static Case variant(int seed, String settings, String... more) {
    Random random = new Random(seed * 7919L + 13);
    random.nextLong();
    List<String> patches = new ArrayList<>();
    for (String figure :
        List.of(
            "budgets emissions_mt",
            "finance cost_of_capital",
            "subsidies grant_per_kw",
            "subsidies payment_per_mwh",
            "links capex_per_kw",
            "links existing_gw",
            "fuel_demand demand_twh",
            "outside_experience experience_gw",
            "reference_prices price_per_kw",
            "limits excess_price",
            "slices cycle_hours",
            "existing capacity_gw",
            "fuel_prices price_per_mwh",
            "data/curves start_cost_per_kw")) {
      String[] words = figure.split(" ", -1);
      double most = words[0].equals("existing") ? 1 : 1.4;
      patches.add(
          "{'table': '"
              + words[0]
              + "', 'scale': {'"
              + words[1]
              + "': "
              + (0.75 + (most - 0.75) * random.nextDouble())
              + "}}");
    }
    patches.add(
        "{'table': 'limits', 'where': {'region': 'World', 'technology': 'pv'}, 'set': {'value': 1, 'excess_price': "
            + (20 + random.nextInt(200))
            + "}}");
    patches.add(
        "{'table': 'limits', 'where': {'technology': 'old_steam'}, 'set': {'excess_price': 500}}");
    patches.addAll(List.of(more));
    String json =
        "{'settings': {" + settings + "}, 'patches': [" + String.join(", ", patches) + "]}";
    try {
      return CaseFiles.read(Path.of("src/test/resources/levers/all-levers-1"), "")
          .patched(new ObjectMapper().readTree(json.replace('\'', '"')), "test")
          .check();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
