package dev.wright.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.cli.Invocation;
import dev.wright.page.Browser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sweep varies a scenario's lever where it stands, in the lever's unit. */
class LeverInputTest {
  private static final String SWEEP =
      """
      {"kind": "%s", "scenario": "mine", %s
       "inputs": [{"lever": "demand", "number": 1, "vary": "change_percent", "values": [%s]}],
       "targets": [{"technology": "old", "share": 0.5, "in_year": 2031}]}""";

  @TempDir Path temp;
  private Sweeps sweeps;
  private Path out;

  /**
   * "old" is phased out in the second of two years. Each year costs its plant's price times the GW.
   */
  @BeforeEach
  void writeTheCase() throws IOException {
    sweeps = new Sweeps(temp);
    out = temp.resolve("out");
    sweeps.put(
        "model/scenarios/mine.json",
        """
        {"settings": {"years": [2030, 2031], "end_year": 2031}, "patches": [
          {"lever": "demand", "from": 2030, "change_percent": 20},
          {"lever": "demand", "from": 2031, "change_percent": 100},
          {"lever": "phase-out", "technology": "old", "from": 2031, "allowed_percent": 0}]}""");
  }

  @Test
  void aGridPlotsTheYearsOwnShareAndTheCostAgainstTheLever() throws IOException {
    Invocation sweep = sweeps.run(SWEEP.formatted("grid", "", "-200, -50, 0, 50"), out);

    assertThat(sweep.exit()).as(sweep.err()).isZero();
    Path runs = out.resolve("runs.csv");
    assertThat(Sweeps.column(runs, "objective_million"))
        .containsExactly("", "2500", "5000", "7500");
    assertThat(Sweeps.column(runs, "old_share_in_2031")).containsExactly("", "0", "0", "0");
    assertThat(Sweeps.column(runs, "message").get(0)).contains("at least -100%");
    assertThat(sweep.out()).contains("in 0 of 3 runs with a plan. Its share in 2031 is 0%.");
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      assertThat(browser.titles()).contains("Share of Old in 2031", "Emissions from 2030 to 2031");
      assertThat(
              browser.plotted("Total cost", "Response").stream()
                  .map(p -> p.get(0).intValue() + ": " + p.get(1).doubleValue()))
          .containsExactly("-50: 0.0", "0: 2.5", "50: 5.0");
      assertThat(browser.titles()).contains("Total cost above the least, 2.5 billion");
      assertThat(browser.page().innerText("body"))
          .contains("Demand: change (% more)")
          .doesNotContainIgnoringCase("chance");
    }
  }

  @Test
  void aSamplesChanceCountsTheRunsWithNoPlanBothWays() throws IOException {
    String sample = SWEEP.formatted("latin_hypercube", "\"samples\": 4,", "-400, -300, -200, 0");
    assertThat(sweeps.run(sample.replace("\"old\"", "\"new\""), out).out())
        .contains("in 1 of 1 runs with a plan, a chance of 25% to 100%.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "demand", "number": 1 | "subsidy"             | It has: demand, phase-out.
          "number": 1,          | ''                    | the scenario has 2 of this lever
          change_percent        | change                | Did you mean "change_percent"?
          """)
  void aLeverThatCannotBeFoundIsRefused(String old, String typed, String message)
      throws IOException {
    Invocation sweep = sweeps.run(SWEEP.formatted("grid", "", "0, 50").replace(old, typed), out);
    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(sweep.err()).contains(message);
  }
}
