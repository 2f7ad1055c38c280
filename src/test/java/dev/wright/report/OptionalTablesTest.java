package dev.wright.report;

import static dev.wright.cli.Invocation.wright;
import static dev.wright.report.ResultCopy.FROZEN;
import static dev.wright.report.ResultCopy.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Curtailment, values and the full price, which a version-1 result lacks. */
class OptionalTablesTest {
  @TempDir Path folder;

  /** In 2028 the full price is 77 everywhere, and in 2047 there is no price. */
  private ResultCopy newer(String name, int southTwh) throws IOException {
    ResultCopy result =
        ResultCopy.in(folder.resolve(name))
            .replace("balance.csv", "(?m)^(region.*)$", "$1,full_price_per_mwh")
            .replace("balance.csv", "(?m)^((North|South),20[23].*)$", "$1,77")
            .replace("balance.csv", "(?m)^(\\w+,2047),.*$", "$1,0,0,0,0,,,")
            .replace("prices.csv", "(?m)^(\\w+,2047,\\w+),[^,]*,", "$1,,");
    Files.writeString(
        result.folder().resolve("curtailment.csv"),
        """
        region,technology,year,available_twh,curtailment_twh
        North,pv,2028,10,1
        South,pv,2028,30,%d
        South,wave,2028,60,0
        """
            .formatted(southTwh));
    Files.writeString(
        result.folder().resolve("value.csv"),
        """
        region,technology,year,value_per_mwh,capex_per_kw,break_even_per_kw
        South,pv,2028,30,900,800
        South,wave,2028,60,5000,1500
        """);
    return result;
  }

  @Test
  void aRunShowsCurtailmentValuesAndBothPrices() throws IOException {
    ResultCopy result = newer("a", 9);
    try (Browser browser = Browser.open(result.report())) {
      assertThat(second(browser, "Curtailment, All regions", "pv")).isEqualTo(10);
      assertThat(second(browser, "Share curtailed, All regions", "pv")).isEqualTo(0.25);
      browser.choose("region", "South");
      assertThat(second(browser, "Share curtailed, South", "pv")).isEqualTo(0.3);
      assertThat(second(browser, "Break-even and projected cost of wave", "Break-even"))
          .isEqualTo(1500);
      assertThat(second(browser, "Value of output, South", "wave")).isEqualTo(60);
      browser.choose("valued", "pv");
      assertThat(second(browser, "Break-even and projected cost of pv", "Break-even"))
          .isEqualTo(800);
      assertThat(values(browser, "Electricity price", "Full price"))
          .isEqualTo(Arrays.asList(77, 77, 77, null));
      assertThat(values(browser, "Electricity price", "Energy price").get(3)).isNull();
      assertThat(browser.figure("Price by time slice in 2047").innerText()).contains("no price");
    }
    RunReportTest.assertWorkbookHoldsEveryTable(result.folder());
    var price = Map.of("variable", "Price|Secondary Energy|Electricity", "2047", "");
    assertThat(rows(result.folder().resolve("iamc.csv"), price)).hasSize(3);
  }

  @Test
  void anOlderResultComparesWithoutCountingAsZero() throws IOException {
    Path a = newer("a", 9).folder();
    Path b = newer("b", 4).folder();
    Path out = folder.resolve("out");
    assertThat(wright("compare", a, FROZEN, b, "--out", out).exit()).isZero();
    var southPv = Map.of("region", "South", "technology", "pv");
    assertThat(rows(out.resolve("curtailment.csv"), southPv))
        .extracting(row -> row.get("result") + " " + row.get("curtailment_twh_difference"))
        .containsExactly("a 0", "b -5");
    String header = Files.readAllLines(out.resolve("curtailment.csv")).get(0);
    assertThat(Path.of("docs/reference/other-outputs.md"))
        .content()
        .contains(header.replace(",", ", "));
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      assertThat(second(browser, "Curtailment, All regions", "b")).isEqualTo(5);
      assertThat(second(browser, "Share curtailed", "a")).isEqualTo(0.1);
      browser.choose("curtailed", "pv");
      assertThat(second(browser, "Share curtailed of pv", "a")).isEqualTo(0.25);
      for (String chart : List.of("Curtailment", "Full electricity price")) {
        assertThat(browser.figure(chart).innerText()).contains("Not in the results of result.");
      }
    }
    assertThat(wright("compare", FROZEN, a, "--out", out).exit()).isZero();
    assertThat(rows(out.resolve("curtailment.csv"), Map.of()))
        .extracting(row -> row.get("curtailment_twh_difference"))
        .containsExactly("", "", "");
  }

  private static List<Number> values(Browser browser, String chart, String series) {
    return browser.plotted(chart, series).stream().map(point -> point.get(1)).toList();
  }

  private static double second(Browser browser, String chart, String series) {
    return values(browser, chart, series).get(1).doubleValue();
  }
}
