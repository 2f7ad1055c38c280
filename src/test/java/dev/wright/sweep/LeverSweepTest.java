package dev.wright.sweep;

import static dev.wright.sweep.Sweeps.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.cli.Invocation;
import dev.wright.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeverSweepTest {
  private static final String GRANTS =
      """
      {"kind": "grid", "inputs": [
        {"table": "regions/subsidies.csv", "set": "grant_per_kw", "values": [500, 1200]}]}""";

  @TempDir Path temp;

  /** A grant of 1,200 brings "new" from 2,000 a kW to below "old" at 1,000. */
  @Test
  void aGrantLowersTheTotalAndRaisesTheResourceCost() throws IOException {
    Path out = temp.resolve("out");
    withGrant().run(GRANTS, out);
    Path runs = out.resolve("runs.csv");
    assertThat(column(runs, "objective_million")).containsExactly("1000", "800");
    assertThat(column(runs, "resource_cost_million")).containsExactly("1000", "2000");
    assertThat(column(runs, "public_cost_million")).containsExactly("0", "1200");
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      assertThat(browser.titles())
          .contains("Resource cost above the least, 1 billion", "Public cost of subsidies");
    }
  }

  @Test
  void aRunStoredWithoutThoseCostsIsReusedAndLeavesThemEmpty() throws IOException {
    Path out = temp.resolve("out");
    Sweeps sweeps = withGrant();
    sweeps.run(GRANTS, out);
    for (Path run : Sweeps.storedRuns(out)) {
      Files.writeString(run, Files.readString(run).replaceAll("\"\\w+CostMillion\":[^,]+,", ""));
    }
    assertThat(sweeps.run(GRANTS, out).exit()).isZero();
    assertThat(Sweeps.reused(out)).isEqualTo(2);
    assertThat(column(out.resolve("runs.csv"), "objective_million")).containsExactly("1000", "800");
    assertThat(column(out.resolve("runs.csv"), "resource_cost_million")).containsExactly("", "");
  }

  @ParameterizedTest
  @CsvSource({
    "carbon-budget, regions/budgets.csv, emissions_mt, 1, 1.5",
    "priced-limits, regions/limits.csv, excess_price, 1, 0.1",
    "cost-of-capital, regions/finance.csv, cost_of_capital, 1, 0.9",
    "subsidies, regions/subsidies.csv, payment_per_mwh, 1, 2",
    "trade, regions/links.csv, loss, 1, 2",
    "hydrogen, regions/fuel_demand.csv, demand_twh, 1, 2",
    "outside-experience, data/outside_experience.csv, experience_gw, 1, 2",
    "long-cycle-and-own-reserve, regions/regions.csv, reserve_margin, 1, 2",
    "long-cycle-and-own-reserve, data/slices.csv, cycle_hours, 1, 0.25",
    "early-retirement, , early_retirement_from, 2021, 2026",
    "market, , investors, 0, 1"
  })
  void eachLeverCanBeVaried(String lever, String table, String name, String first, String second)
      throws IOException {
    String change = table == null ? "\"setting\"" : "\"table\": \"" + table + "\", \"scale\"";
    Path file =
        Files.writeString(
            temp.resolve("sweep.json"),
            "{\"kind\": \"grid\", \"inputs\": [{%s: \"%s\", \"values\": [%s, %s]}]}"
                .formatted(change, name, first, second));
    Path out = temp.resolve("out");
    Invocation sweep =
        Invocation.wright(
            "sweep", file, "--case", "src/test/resources/levers/" + lever, "--out", out);
    assertThat(sweep.out()).as(sweep.err()).contains("2 of 2 runs have a plan");
    assertThat(column(out.resolve("runs.csv"), "objective_million")).doesNotHaveDuplicates();
  }

  private Sweeps withGrant() throws IOException {
    Sweeps sweeps = new Sweeps(temp);
    sweeps.put(
        "regions/subsidies.csv",
        "region,technology,from_year,until_year,grant_per_kw\nA,new,2030,2030,1");
    return sweeps;
  }
}
