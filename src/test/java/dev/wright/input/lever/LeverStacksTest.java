package dev.wright.input.lever;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.ScenarioDifference;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random stacks of levers on random starting scenarios do what their cards say, and no more. */
class LeverStacksTest {
  private static final int STACKS = 200;
  private static final List<String> REGIONS = List.of("A", "B", "C", "D");
  private static final Map<String, List<String>> GROUPS =
      Map.of("World", REGIONS, "rich", List.of("A", "B"), "sunny", List.of("B", "C", "D"));
  private static final List<String> AREAS = List.of("A", "B", "C", "D", "World", "rich", "sunny");
  private static final List<String> CLEAN = List.of("wind", "farm", "roof", "solar", "renewable");

  @TempDir Path dir;
  private Random random;

  @Test
  void theCaseIsWhatTheCardsSayAndNothingElseChanges() throws IOException {
    CaseFiles base = CaseFiles.read(writeCase(), "");
    Set<String> kinds = new HashSet<>();
    for (int seed = 1; seed <= STACKS; seed++) {
      random = new Random(new SplittableRandom(seed).nextLong());
      ObjectNode startingScenario = startingScenario();
      CaseFiles start = base.patched(startingScenario, "start");
      CardArithmetic expected = new CardArithmetic(start.check(), GROUPS);
      ObjectNode scenario = Json.object();
      for (int n = 1 + random.nextInt(8); n > 0; n--) {
        ObjectNode card = card();
        scenario.withArrayProperty("patches").add(card);
        expected.apply(card);
        kinds.add(card.path("lever").asText());
      }
      String about = "seed " + seed + ": " + scenario + " on " + startingScenario;
      CaseFiles patched = start.patched(scenario, "cards");
      CardArithmetic actual = new CardArithmetic(patched.check(), GROUPS);
      assertThat(actual.numbers.keySet()).as(about).isEqualTo(expected.numbers.keySet());
      expected.numbers.forEach(
          (key, values) ->
              assertThat(actual.numbers.get(key))
                  .as("%s, %s", key, about)
                  .containsExactly(values, within(1e-7)));
      assertThat(actual.bindingConstraints()).as(about).isEqualTo(expected.bindingConstraints());
      // A sweep hands a run its levers as this difference.
      assertThat(start.patched(ScenarioDifference.between(start, patched), "rows").hash())
          .as(about)
          .isEqualTo(patched.hash());
    }
    // The other three add a technology or move the discount rate, and have tests of their own.
    assertThat(kinds).hasSize(LeverKind.values().length - 3);
  }

  private ObjectNode card() {
    int from = pick(2025, 2028, 2030, 2030, 2031, 2035, 2040);
    ObjectNode card = Json.object().put("lever", "").put("region", pick(AREAS)).put("from", from);
    int until = from + pick(1, 4, 10, 10);
    String lever =
        pick(
            "carbon-price",
            "scale-carbon-prices",
            "freeze-carbon-prices",
            "demand",
            "fuel-price",
            "cost-of-capital",
            "cost-of-capital",
            "subsidy",
            "subsidy",
            "subsidy",
            "carbon-budget",
            "phase-out",
            "phase-out",
            "share-target",
            "capacity-target",
            "capacity-limit",
            "build-limit",
            "learning",
            "foresight",
            "investors");
    card.put("lever", lever);
    switch (lever) {
      case "carbon-price" -> {
        card.put("price_per_t", random.nextInt(200));
        maybe(() -> card.put("later_year", until).put("later_price_per_t", random.nextInt(300)));
      }
      case "scale-carbon-prices", "demand", "fuel-price" -> {
        card.put("change_percent", random.nextInt(150) - 60);
        maybe(() -> card.put("full_by", until));
        if (lever.equals("fuel-price")) {
          card.put("fuel", pick("all", "gas", "coal"));
        }
      }
      case "cost-of-capital" -> {
        card.put("technology", pick(pick(CLEAN), "all", "gas"));
        card.put("rate_percent", 4.5 + random.nextInt(5) / 4.0);
        maybe(() -> card.put("full_by", until));
      }
      case "subsidy" -> {
        card.put("technology", pick(CLEAN)).put("until", until + 6);
        card.put(pick("payment_per_mwh", "grant_per_kw"), 1 + random.nextInt(50));
        maybe(() -> card.put("payment_per_mwh", 7).put("payment_years", pick(10, 15)));
      }
      case "carbon-budget" -> card.put("until", until).put("budget_gt", random.nextInt(40) / 10.0);
      case "phase-out" -> card.put("technology", pick("coal", "fossil"));
      case "share-target" -> limit(card, until).put("share_percent", random.nextInt(101));
      case "capacity-target", "capacity-limit" ->
          limit(card, until).put("capacity_gw", 1 + random.nextInt(30));
      case "build-limit" -> limit(card, until).put("build_gw_per_year", 1 + random.nextInt(3));
      case "learning" ->
          card.retain("lever")
              .put("curve", "module")
              .put("start_cost_per_kw", 500 + random.nextInt(500))
              .put("floor_per_kw", 100 + random.nextInt(100));
      case "foresight" -> card.retain("lever").put("years", 5 + random.nextInt(20));
      case "investors" -> card.retain("lever").put("investors", pick("market", "planner"));
      default -> {}
    }
    boolean takesList = lever.matches("subsidy|phase-out|demand|.*price.*|cost-of-capital");
    if (takesList && random.nextInt(5) == 0) {
      card.putArray("region").add(pick(AREAS)).add(pick(REGIONS));
    }
    return card;
  }

  private ObjectNode limit(ObjectNode card, int until) {
    maybe(() -> card.put("until", until));
    maybe(() -> card.put("applies_to", pick("each", "together")));
    return card.put("technology", pick("farm", "solar", "renewable"));
  }

  /** Rows of every width, from one region's own to those of groups and of {@code *}. */
  private ObjectNode startingScenario() {
    ObjectNode scenario = Json.object();
    scenario.putArray("patches");
    for (int n = random.nextInt(14); n > 0; n--) {
      String table =
          pick(
              "carbon_prices",
              "demand",
              "fuel_prices",
              "finance",
              "finance",
              "subsidies",
              "subsidies",
              "limits",
              "budgets");
      ArrayNode rows =
          scenario.withArrayProperty("patches").addObject().put("table", table).putArray("add");
      boolean takesGroups = !table.endsWith("prices") && !table.equals("demand");
      String region = pick("*", pick(REGIONS), takesGroups ? pick(AREAS) : pick(REGIONS));
      ObjectNode row = rows.addObject().put("region", region);
      int year = pick(2022, 2025, 2030, 2033, 2040, 2050);
      int amount = 1 + random.nextInt(90);
      switch (table) {
        case "carbon_prices" -> row.put("year", year).put("price_per_t", amount);
        case "demand" -> row.put("year", year).put("demand_twh", 50 + amount);
        case "fuel_prices" ->
            row.put("year", year).put("fuel", pick("gas", "coal")).put("price_per_mwh", amount);
        case "finance" ->
            row.put("year", year)
                .put("technology", pick(pick(CLEAN), "*"))
                .put("cost_of_capital", 0.045 + amount / 9000.0);
        case "subsidies" ->
            row.put("technology", pick(CLEAN))
                .put("from_year", year)
                .put("until_year", year + pick(10, 16))
                .put(pick("payment_per_mwh", "grant_per_kw"), amount);
        case "limits" ->
            row.put("year", year)
                .put("technology", "coal")
                .put("limit", "max_share")
                .put("label", "phase-out")
                .put("value", pick(0, amount) / 100.0);
        default ->
            row.put("from_year", year)
                .put("until_year", year + 10)
                .put("emissions_mt", 40 * amount);
      }
    }
    return scenario;
  }

  private Path writeCase() throws IOException {
    Map<String, String> files =
        Map.of(
            "model/model.json",
            "{\"name\": \"Four\", \"currency\": \"EUR\", \"years\": [2025, 2030, 2035, 2040, 2050],"
                + " \"end_year\": 2060, \"discount_rate\": 0.05}",
            "data/technologies.csv",
            """
            technology,lifetime_years,groups,fuel
            coal,40,fossil,coal
            gas,30,fossil,gas
            wind,12,renewable,
            farm,30,solar renewable,
            roof,30,solar renewable,
            """,
            "data/slices.csv",
            "slice,day,hours\nyear,all,8760\n",
            "data/fuels.csv",
            "fuel,co2_t_per_mwh\ncoal,0.34\ngas,0.2\n",
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate,floor_per_kw\nmodule,global,10,600,0.2,90\n",
            "data/components.csv",
            "technology,curve,weight\nfarm,module,1\nroof,module,1\n",
            "regions/regions.csv",
            "region,groups\nA,rich\nB,rich sunny\nC,sunny\nD,sunny\n",
            "regions/demand.csv",
            "region,year,demand_twh\n*,2025,100\n*,2050,150\nA,2025,70\n",
            "regions/load.csv",
            "region,slice,demand_share\n*,*,1\n",
            "regions/availability.csv",
            """
            region,technology,slice,availability
            *,gas,*,1
            A,coal,*,1
            C,coal,*,1
            A,wind,*,0.4
            B,wind,*,0.4
            *,farm,*,0.2
            B,roof,*,0.2
            D,roof,*,0.2
            """);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(dir.resolve(file.getKey()).getParent());
      Files.writeString(dir.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(
        dir.resolve("regions/fuel_prices.csv"),
        "region,fuel,year,price_per_mwh\n*,coal,2025,10\n*,gas,2025,20\n*,gas,2045,30\nC,gas,2030,9\n");
    return dir;
  }

  private void maybe(Runnable change) {
    if (random.nextBoolean()) {
      change.run();
    }
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
