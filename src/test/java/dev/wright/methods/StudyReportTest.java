package dev.wright.methods;

import static dev.wright.methods.Examples.bundled;
import static dev.wright.methods.Examples.example;
import static dev.wright.methods.Examples.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each report draws the charts of its paper, in a real browser. */
class StudyReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cost-curve | Today's LCOE; Capital cost against; LCOE against; Break-even capacity against; \
          LCOE at several; Tornado at 10 MW; Tornado at 1,000 MW
          learning-investment | Investment against starting; Investment against learning; Total by learning; \
          Present value by; LCOE against capacity; Annual spend at 30%; Annual spend at 60%; \
          LCOE of the three pathways against time; LCOE of the three pathways against capacity; \
          Total by pathway; Pathway 2b against programme cost; Pathway 2b against programme length; \
          Pathway 2b against transition; Investment committed
          future-cost | LCOE across; Monte Carlo; Shares of lifetime; Shares of OPEX; Uncertainty; \
          Aggregated; Largest unknowns
          relatedness | Cumulative capacity; Annual growth; Projected cost; Observed cost
          cost-targets-wave | Curves running back; Shares of commercial; Cost by category; \
          Technologies side by side; Sensitivity
          """)
  void aReportDrawsEveryChart(String name, String charts) throws IOException {
    run(bundled(name, "")).writeTo(folder);
    try (Browser browser = Browser.open(folder.resolve("report.html"))) {
      for (String title : charts.split("; ", -1)) {
        assertThat(browser.figure(title).locator("svg path").count()).as(title).isPositive();
      }
    }
  }

  @Test
  void aPageOpensWithNoRunOfLikeSentences() throws IOException {
    run(bundled("cost-curve", "")).writeTo(folder);
    assertThat(folder.resolve("report.html"))
        .content()
        .containsOnlyOnce("Break-even with")
        .contains("dearest of 7 rivals, Diesel 2020", "cheapest, Solar PV 2030", "5,539 MW");
    run(bundled("relatedness", "")).writeTo(folder);
    assertThat(folder.resolve("report.html")).content().doesNotContain(">Fitted from");
  }

  @Test
  void namesStayTextAndPlottedNumbersAreTheResults() throws IOException {
    String name = "</script><b>Éolien \"flottant\", 2";
    ObjectNode study = example("cost-curve", "").put("name", name);
    study.putObject("targets_per_kwh").put(name, 0.1).put("=1+1", 0.2);
    run(study).writeTo(folder);
    assertThat(Files.readString(folder.resolve("break_even.csv"))).contains("\n'=1+1,0.2,");
    try (Browser browser = Browser.open(folder.resolve("report.html"))) {
      assertThat(browser.page().locator("h1").innerText()).isEqualTo(name);
      assertThat(browser.figure("LCOE against").innerText()).contains(name);
      List<List<Number>> curve = browser.plotted("LCOE against", "This device");
      assertThat(curve.get(curve.size() - 1).get(1).doubleValue())
          .isCloseTo(0.020688399, within(1e-9));
    }
  }
}
