package dev.wright.report;

import static dev.wright.cli.Invocation.wright;
import static dev.wright.report.ResultCopy.FROZEN;
import static dev.wright.report.ResultCopy.rows;
import static dev.wright.report.ResultCopy.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.cli.Invocation;
import dev.wright.files.Trees;
import dev.wright.page.Browser;
import dev.wright.table.Json;
import dev.wright.table.NumberWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run with every lever, shown in euros: its page, summary, workbook and IAMC rows. */
class LeverReportTest {
  private static final Path CASE = Path.of("src/test/resources/levers/all-levers-1");
  private static final String LAST = "2033";

  /** In 2020 a dollar bought 0.8774 euros. */
  private static final double EURO = 0.85067 / 0.96954;

  @TempDir static Path folder;
  static Path result;
  static String printed;
  static JsonNode summary;

  @BeforeAll
  static void solve() {
    result = folder.resolve("all");
    Invocation run =
        wright(
            "run", "--case", CASE, "--solver", "search", "--currency", "eur2020", "--out", result);
    assertThat(run.exit()).as(run.err()).isZero();
    printed = run.out().replaceAll("\\s+", " ");
    summary = Json.read(result.resolve("summary.json")).node();
  }

  @Test
  void theReportHasASentenceForEachLeverInTheMoneyAskedFor() throws IOException {
    assertThat(summary.get("currency").asText()).isEqualTo("USD2020");
    assertThat(printed)
        .contains(
            "1 USD2020 = 0.8774 EUR2020",
            "subsidies it is "
                + euros(summary.get("resource_cost_million")).replace(" EUR2020", ""));
    assertThat(result.resolve("report.html"))
        .content()
        .contains(
            "World emits 506 of its 506 Mt for 2024–2044",
            "No limit shared",
            "soft constraints add " + euros(summary.at("/cost_parts_million/excess")),
            "maximum on emissions of fossil in North",
            "which is " + euros(summary.get("finance_error_million")) + " more",
            NumberWords.plain(cell("retirement", "closed_gw")) + " GW of existing plant retires",
            "public cost of " + euros(summary.get("public_cost_million")),
            "carry " + NumberWords.plain(cell("trade", "sent_twh")) + " TWh",
            NumberWords.plain(cell("fuels", "made_twh")) + " TWh of hydrogen is made",
            "turbine has 142 GW of experience from outside",
            NumberWords.percent(summary.get("share_on_limits").asDouble()) + " of new capacity",
            "100% of wave",
            "end on a floor: turbine from 2026",
            "1 USD2020 = 0.8774 EUR2020");
  }

  @Test
  void theSentencesFollowTheChosenRegion() throws IOException {
    try (Browser page = Browser.open(result.resolve("report.html"))) {
      String world = page.page().locator("main").innerText();
      for (String region : List.of("North", "South")) {
        page.choose("region", region);
        Map<String, String> all = Map.of("region", region);
        Map<String, String> last = Map.of("region", region, "year", LAST);
        double twh = sum(result.resolve("generation.csv"), "generation_twh", last);
        double cost = sum(result.resolve("system_costs.csv"), "present_value_million", all);
        double paid = sum(result.resolve("subsidies.csv"), "present_value_million", all);
        double imports = sum(result.resolve("balance.csv"), "net_imports_twh", last);
        double limited =
            sum(result.resolve("limited.csv"), "new_gw", all)
                / sum(result.resolve("capacity.csv"), "new_gw", all);
        assertThat(page.page().locator("main").innerText())
            .contains(
                "Generation in %s, %s\n%s TWh".formatted(LAST, region, NumberWords.plain(twh)),
                "Total cost, %s\n%s".formatted(region, NumberWords.money(EURO * cost, "").strip()),
                "%s: %s of new capacity".formatted(region, NumberWords.percent(limited)),
                "public cost of " + NumberWords.money(EURO * paid, "EUR2020"),
                (imports > 0 ? "imports" : "exports")
                    + " a net "
                    + NumberWords.plain(Math.abs(imports)),
                "All regions together: This plan")
            .doesNotContain("Generation in " + LAST + ", All regions", "imports most");
      }
      page.choose("region", "All regions");
      assertThat(page.page().locator("main").innerText()).isEqualTo(world);
    }
  }

  @Test
  void theChartsPlotTheTables() throws IOException {
    try (Browser page = Browser.open(result.resolve("report.html"))) {
      assertThat(page.page().locator("main").innerHTML()).doesNotContain("NaN", "undefined");
      assertThat(page.page().locator("figure:has(.canvas)").allInnerTexts())
          .noneMatch(text -> text.contains("USD"));
      assertLast(page, "Emissions against the budget: World", "Cumulative emissions", 506.027);
      assertLast(
          page,
          "Carbon price implied",
          "World, 2024–2044",
          EURO * cell("budgets", "carbon_price_per_t", "region", "World"));
      assertLast(
          page, "Paid on soft", "pv", EURO * cell("excess", "cost_million", "technology", "pv"));
      page.choose("financed", "pv");
      assertLast(page, "Cost of capital of pv", "South", 0.118 - 0.048 * 13 / 25);
      assertLast(page, "Capacity closed early", "old_steam", cell("retirement", "closed_gw"));
      assertLast(
          page,
          "New capacity with a subsidy",
          "offshore",
          cell("subsidies", "supported_gw", "technology", "offshore"));
      assertLast(
          page, "Net imports", "South", cell("balance", "net_imports_twh", "region", "South"));
      assertLast(page, "Supply and use of hydrogen", "Demand", -cell("fuels", "demand_twh"));
      assertLast(
          page, "New capacity set by a limit, by year", "On a limit", cell("limited", "new_gw"));
      assertThat(page.figure("Installed capacity").innerText()).doesNotContain("electrolyser");
      assertThat(page.figure("Yearly cost by part").innerText()).contains("Subsidies", "Links");
      assertThat(page.figure("Cost paths that end").innerText()).contains("turbine", "701.9");
      page.choose("region", "South");
      assertThat(page.figure("Every limit that binds").innerText())
          .containsPattern("Carbon budget \\(2024-2044\\)\\s+World\\s+2024–2044");
    }
  }

  @Test
  void dispatchWithTradeAndFuelMakingAddsUpToTheLoad() {
    try (Browser page = Browser.open(result.resolve("report.html"))) {
      for (var place :
          Map.of("All regions", "Lost in links", "North", "Exports", "South", "Imports")
              .entrySet()) {
        page.choose("region", place.getKey());
        List<String> names = page.figure("Dispatch").locator(".legend > *").allTextContents();
        assertThat(names).contains(place.getValue(), "electrolyser (load)");
        double[] surplusGw = new double[4];
        for (String name : names) {
          for (List<Number> point : page.plotted("Dispatch", name)) {
            surplusGw[point.get(0).intValue()] +=
                (name.equals("Load") ? -1 : 1) * point.get(1).doubleValue();
          }
        }
        assertThat(surplusGw).containsExactly(new double[4], within(1e-6));
      }
      assertThat(page.figure("Dispatch").innerText()).contains("night to evening (48 hours)");
    }
  }

  @Test
  void theWorkbookAndTheIamcFilesKeepTheCasesMoney() throws IOException {
    RunReportTest.assertWorkbookHoldsEveryTable(result);
    double carbon =
        cell("emissions", "carbon_price_per_t", "region", "South")
            + cell("emissions", "implied_carbon_price_per_t", "region", "South");
    assertIamc("iamc", "Price|Carbon", "USD2020/t CO2", carbon);
    assertIamc("iamc-standard", "Price|Carbon", "USD_2010/t CO2", 0.85067 * carbon);
    assertIamc(
        "iamc",
        "Capacity Closed Early|Electricity",
        "GW",
        cell("retirement", "closed_gw", "region", "South"));
    double takenGw =
        cell("capacity", "capacity_gw", "region", "South", "technology", "electrolyser");
    double madeTwh = cell("fuel_making", "made_twh", "region", "South");
    double efficiency = madeTwh / cell("fuel_making", "electricity_twh", "region", "South");
    double others =
        cell("capacity", "capacity_gw", "region", "South")
            - takenGw
            - cell("capacity", "capacity_gw", "region", "South", "technology", "battery");
    for (String file : List.of("iamc", "iamc-standard")) {
      assertIamc(
          file,
          "Trade|Secondary Energy|Electricity [Volume]",
          "EJ/yr",
          -0.0036 * cell("balance", "net_imports_twh", "region", "South"));
      assertIamc(file, "Secondary Energy|Hydrogen|Electricity", "EJ/yr", 0.0036 * madeTwh);
      assertIamc(file, "Capacity|Hydrogen|Electricity", "GW", efficiency * takenGw);
      assertIamc(file, "Capacity|Electricity", "GW", others);
    }
    assertThat(result.resolve("iamc-standard.csv"))
        .content()
        .doesNotContain("Implied", "Closed", "Subsidies", "electrolyser");
  }

  @Test
  void aResultWithoutTheLeversComparesAsNoneOfThem() throws IOException {
    Path out = folder.resolve("compared");
    // Only totals at one discount rate are subtracted.
    Path older =
        ResultCopy.in(folder.resolve("older"))
            .replace("inputs/model/model.json", "0\\.0599", "0.08")
            .folder();
    Invocation compare = wright("compare", older, result, "--currency", "EUR2020", "--out", out);
    assertThat(compare.out())
        .startsWith("In resource cost, all-levers-1 costs")
        .contains("EUR2020");
    var ours = Map.of("result", "all-levers-1");
    assertThat(ResultCopy.sum(out.resolve("results.csv"), "resource_cost_million", ours))
        .isCloseTo(summary.get("resource_cost_million").asDouble(), within(1e-3));
    assertThat(rows(out.resolve("links.csv"), Map.of("year", "2021")))
        .extracting(row -> row.get("result") + " " + row.get("capacity_gw_difference"))
        .containsExactly("all-levers-1 1.366");
    assertThat(rows(out.resolve("inputs.csv"), Map.of("file", "regions/budgets.csv")))
        .extracting(row -> row.get("row"))
        .containsExactly("World, 2024, 2044", "South, 2027, 2100");
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.page().locator(".headlines dt").first().innerText())
          .endsWith("resource cost");
      assertLast(page, "Capacity closed early", "all-rules-1", 0);
      assertLast(page, "Made from electricity", "all-levers-1", cell("fuels", "made_twh"));
      assertThat(page.figure("Share of new capacity set by a limit").innerText())
          .contains("Not in the results of all-rules-1");
      page.choose("region", "South");
      assertLast(
          page,
          "Net imports",
          "all-levers-1",
          cell("balance", "net_imports_twh", "region", "South"));
    }
  }

  @Test
  void aCurrencyWithNoFactorIsRefusedBeforeAnythingIsSolved() {
    Path out = folder.resolve("refused");
    for (Invocation refused :
        List.of(
            wright("run", "--case", CASE, "--currency", "CHF2024", "--out", out),
            wright("compare", FROZEN, result, "--currency", "CHF2024", "--out", out))) {
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err())
          .contains("--currency", "CHF2024", "EUR2024")
          .doesNotContain("best cost");
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void aRegionsOwnHoursAndSharedLimitsShow() throws IOException {
    Path own = folder.resolve("own");
    Trees.copy(CASE.resolveSibling("group-limits"), own);
    Files.writeString(
        own.resolve("regions/load.csv"),
        """
        region,slice,demand_share,hours
        *,night,0.29,
        *,morning,0.17,
        *,noon,0.27,
        *,evening,0.27,
        South,night,0.29,3000
        South,noon,0.27,2475
        """);
    Path out = folder.resolve("own-result");
    assertThat(wright("run", "--case", own, "--solver", "search", "--out", out).out())
        .doesNotContain("Budget", "Trade", "Subsidy", "Money");
    assertThat(out.resolve("report.html")).content().contains("of offshore in union binds");
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.page().locator("h3").allTextContents())
          .containsOnlyOnce("Limits shared by regions")
          .doesNotContain("Carbon budgets", "Trade", "Subsidies");
      page.choose("region", "South");
      assertThat(page.figure("Shadow prices of shared").innerText()).contains("offshore · union");
      assertThat(page.figure("Dispatch").innerText()).contains("2,475 h");
    }
  }

  private static String euros(JsonNode million) {
    return NumberWords.money(EURO * million.asDouble(), "EUR2020");
  }

  /** A column's sum in the last year, over the rows with these columns and values. */
  private static double cell(String table, String column, String... where) throws IOException {
    Map<String, String> cells = new HashMap<>(Map.of("year", LAST));
    for (int i = 0; i < where.length; i += 2) {
      cells.put(where[i], where[i + 1]);
    }
    return ResultCopy.sum(result.resolve(table + ".csv"), column, cells);
  }

  private static void assertLast(Browser page, String chart, String series, double expected) {
    List<List<Number>> points = page.plotted(chart, series);
    assertThat(points.get(points.size() - 1).get(1).doubleValue())
        .as(chart)
        .isCloseTo(expected, within(1e-6));
  }

  private static void assertIamc(String file, String variable, String unit, double expected)
      throws IOException {
    var where = Map.of("region", "South", "variable", variable, "unit", unit);
    assertThat(ResultCopy.sum(result.resolve(file + ".csv"), LAST, where))
        .as(variable)
        .isCloseTo(expected, within(1e-6));
  }
}
