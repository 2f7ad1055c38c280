package dev.wright.report;

import static dev.wright.cli.Invocation.wright;
import static dev.wright.report.ResultCopy.frozen;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page.EmulateMediaOptions;
import com.microsoft.playwright.options.Media;
import dev.wright.page.Browser;
import dev.wright.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunPageTest {
  private static final List<String> NAMES =
      List.of("</script><b>", "=1+1", "Éolien \"flottant\", 2", "constructor");

  @TempDir Path folder;

  @Test
  void everyChartIsDrawnAndPrints() throws IOException {
    try (Browser browser = Browser.open(ResultCopy.in(folder).report())) {
      assertThat(browser.titles())
          .contains(
              "Electricity generation, All regions",
              "Installed capacity, All regions",
              "New capacity, All regions",
              "Capital cost, All regions",
              "Levelised cost (LCOE), All regions",
              "Learning curve: wave_device, global",
              "Learning investment, All regions",
              "Market share of wave, All regions",
              "Every limit that binds, All regions",
              "Emissions from electricity, All regions",
              "Electricity price, All regions",
              "Dispatch in 2047, All regions",
              "Total cost by part, All regions",
              "Capacity of each plan in 2047, All regions",
              "Input tables");
      assertThat(browser.page().locator(".canvas:not(:has(svg path))").count()).isZero();
      assertThat(browser.page().locator("main").innerHTML()).doesNotContain("NaN", "undefined");
      assertThat(browser.figure("Market share").innerText()).contains("Passes 5% in 2028");
      assertThat(browser.figure("Limits that bind").innerText()).contains("Build rate · South");
      assertThat(browser.figure("Learning curve").innerText())
          .contains("2021", "2047", "USD2020/kW");
      browser.page().emulateMedia(new EmulateMediaOptions().setMedia(Media.PRINT));
      browser.page().setViewportSize(690, 1000);
      assertThat(browser.page().locator("nav").isVisible()).isFalse();
      assertThat(browser.page().evaluate("document.documentElement.scrollWidth")).isEqualTo(690);
    }
  }

  @Test
  void plottedNumbersEqualTheTablesInTheWorldAndInARegion() throws IOException {
    try (Browser browser = Browser.open(ResultCopy.in(folder).report())) {
      browser.choose("year", "2028");
      for (Map<String, String> place :
          List.of(Map.<String, String>of(), Map.of("region", "South"))) {
        browser.choose("region", place.getOrDefault("region", "All regions"));
        Map<String, String> year = and(place, "year", "2028");
        Map<String, String> wave = and(year, "technology", "wave");
        double twh = frozen("generation", "generation_twh", wave);
        assertSecondPoint(browser, "Electricity generation", "wave", twh);
        assertSecondPoint(browser, "Installed", "wave", frozen("capacity", "capacity_gw", wave));
        assertSecondPoint(browser, "New capacity", "wave", frozen("capacity", "new_gw", wave));
        assertSecondPoint(browser, "Emissions", "", frozen("emissions", "emissions_mt", year));
        assertSecondPoint(
            browser, "Market share", "", twh / frozen("generation", "generation_twh", year));
        double output = frozen("dispatch", "output_gw", and(wave, "slice", "morning"));
        assertSecondPoint(browser, "Dispatch in 2028", "wave", output);
      }
      var south = Map.of("region", "South", "year", "2028");
      var pv = and(south, "technology", "pv");
      assertSecondPoint(browser, "Capital cost, South", "pv", frozen("costs", "capex_per_kw", pv));
      assertSecondPoint(browser, "Levelised", "pv", frozen("costs", "lcoe_per_mwh", pv));
      assertSecondPoint(
          browser, "Electricity price", "Energy price", frozen("balance", "price_per_mwh", south));
      String emissions =
          ResultCopy.rows(folder.resolve("emissions.csv"), Map.of("region", "South")).get(0).get(2);
      assertThat(new String(browser.save("Emissions", "CSV"), UTF_8))
          .contains("Year,Emissions [Mt CO₂ a year]\r\n2021," + emissions + "\r\n");
    }
  }

  @Test
  void familiesOpenOnDemandAndKeepTheirColours() throws IOException {
    String file = "inputs/data/technologies.csv";
    ResultCopy result =
        ResultCopy.in(folder)
            .replace(file, "(?m)^([a-z_]+),", "$1,,,")
            .replace(file, "technology,,,", "technology,family,colour,")
            .replace(file, "(?m)^pv,,,", "pv,Green,#00aa00,")
            .replace(file, "(?m)^wave,,,", "wave,Green,#0000aa,");
    var year = Map.of("year", "2028");
    double pv = frozen("generation", "generation_twh", and(year, "technology", "pv"));
    double wave = frozen("generation", "generation_twh", and(year, "technology", "wave"));
    try (Browser browser = Browser.open(result.report())) {
      assertSecondPoint(browser, "Electricity generation", "Green", pv + wave);
      browser.choose("subject", "Green");
      assertSecondPoint(
          browser,
          "Market share of Green",
          "",
          (pv + wave) / frozen("generation", "generation_twh", year));
      browser.choose("detail", "Green");
      assertSecondPoint(browser, "Electricity generation", "wave", wave);
      for (String chart : List.of("Electricity generation", "New capacity", "Dispatch")) {
        assertThat(browser.figure(chart).locator(".canvas").innerHTML())
            .contains("#00aa00", "#0000aa");
      }
    }
  }

  @Test
  void costsShowWhatGeneratesMostAndNoStoreWithoutSayingWhatItLacks() throws IOException {
    String file = "inputs/data/technologies.csv";
    ResultCopy result =
        ResultCopy.in(folder)
            .replace(file, "(?m)^([a-z_]+),", "$1,,")
            .replace(file, "technology,,", "technology,family,")
            .replace(file, "(?m)^(pv|wave),,", "$1,Green,")
            .replace("capacity.csv", "(?m)^(\\w+,pv,\\d+,[^,]+),.*$", "$1,9999")
            .replace("generation.csv", "(?m)^(\\w+,pv,\\d+),[^,]+,", "$1,1,");
    try (Browser browser = Browser.open(result.report())) {
      assertThat(browser.figure("Levelised").locator(".legend button").allTextContents())
          .contains("wave")
          .noneMatch(name -> name.equals("pv") || name.contains("battery"));
      assertThat(browser.figure("Levelised").innerText()).contains("Storage is left out");
      browser.choose("costs", "Every technology");
      assertThat(browser.figure("Levelised").innerText()).contains("battery (without charging)");
    }
  }

  @Test
  void namesShowAsTypedFromACaseToItsPagesAndWorkbook() throws IOException {
    Path out = folder.resolve("out");
    assertThat(wright("run", "--case", namedCase(), "--solver", "search", "--out", out).exit())
        .isZero();
    RunReportTest.assertWorkbookHoldsEveryTable(out);
    assertThat(
            ResultCopy.rows(
                out.resolve("iamc.csv"),
                Map.of("variable", "Capacity|Electricity|" + NAMES.get(2))))
        .extracting(row -> row.get("scenario") + " " + row.get("region"))
        .containsExactly("'=1+1 World", "'=1+1 '=1+1");
    assertThat(wright("compare", out, out, "--out", folder.resolve("both")).exit()).isZero();
    for (Path page : List.of(out, folder.resolve("both"))) {
      try (Browser browser = Browser.open(page.resolve("report.html"))) {
        browser.choose("subject", NAMES.get(0));
        assertThat(browser.page().locator(".legend").first().locator("button").allTextContents())
            .containsAll(NAMES);
        assertThat(browser.titles()).contains("Market share of </script><b>, </script><b>");
        assertThat(browser.page().locator("b").count()).isZero();
      }
    }
  }

  @Test
  void aRunWarnsOfARegionThatPyamWouldLose() throws IOException {
    Path root = namedCase();
    table(root, "regions/regions", "region", List.of("NA"));
    assertThat(wright("run", "--case", root, "--out", folder.resolve("out")).err())
        .contains("regions.csv line 2", "pyam");
  }

  /** One year and one slice, in which each technology must be built. */
  private Path namedCase() throws IOException {
    Path root = folder.resolve("case");
    Files.writeString(
        Files.createDirectories(root.resolve("model")).resolve("model.json"),
        """
        {"name": "=1+1", "currency": "EUR", "years": [2030], "end_year": 2030, "discount_rate": 0}
        """);
    table(root, "data/slices", "slice,day,hours", List.of("all,d,8760"));
    table(root, "regions/regions", "region,name", List.of("=1+1,</script><b>"));
    table(root, "regions/demand", "region,year,demand_twh", List.of("*,2030,35"));
    table(root, "regions/load", "region,slice,demand_share", List.of("*,all,1"));
    table(
        root, "data/technologies", "technology,lifetime_years,fixed_om_per_kw_year", each("20,50"));
    table(root, "regions/availability", "technology,region,slice,availability", each("*,*,1"));
    table(
        root,
        "regions/limits",
        "technology,region,limit,year,value",
        each("*,max_capacity_gw,2030,1"));
    return root;
  }

  private static List<String> each(String cells) {
    return NAMES.stream().map(name -> name + "," + cells).toList();
  }

  /** Cells are split at commas with no space after them. */
  private static void table(Path root, String name, String header, List<String> lines)
      throws IOException {
    Path file = root.resolve(name + ".csv");
    Files.createDirectories(file.getParent());
    List<List<String>> rows = new ArrayList<>();
    lines.forEach(line -> rows.add(List.of(line.split(",(?! )", -1))));
    CsvWriter.write(file, List.of(header.split(",", -1)), rows);
  }

  private static void assertSecondPoint(
      Browser browser, String chart, String series, double value) {
    assertThat(browser.plotted(chart, series).get(1).get(1).doubleValue())
        .as(chart)
        .isCloseTo(value, within(1e-9));
  }

  private static Map<String, String> and(Map<String, String> where, String column, String value) {
    Map<String, String> more = new HashMap<>(where);
    more.put(column, value);
    return more;
  }
}
