package dev.wright.report;

import static dev.wright.cli.Invocation.wright;
import static dev.wright.report.ResultCopy.FROZEN;
import static dev.wright.report.ResultCopy.frozen;
import static dev.wright.report.ResultCopy.rows;
import static dev.wright.report.ResultCopy.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.cli.Invocation;
import dev.wright.files.Trees;
import dev.wright.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  @TempDir Path folder;
  ResultCopy a;
  ResultCopy b;
  Path out;

  @BeforeEach
  void copy() throws IOException {
    a = ResultCopy.in(folder.resolve("a"));
    b = ResultCopy.in(folder.resolve("b"));
    out = folder.resolve("out");
  }

  @Test
  void aVersionOneResultIsTheSameAsItself() throws IOException {
    Invocation compare = wright("compare", FROZEN, FROZEN, "--out", out);
    assertThat(compare.exit()).isZero();
    assertThat(compare.out()).contains("result (2) costs the same as result (1).");
    assertThat(rows(out.resolve("generation.csv"), Map.of("generation_twh_difference", "0")))
        .hasSize(2 * rows(FROZEN.resolve("generation.csv"), Map.of()).size());
    assertThat(rows(out.resolve("inputs.csv"), Map.of())).isEmpty();
  }

  @Test
  void theTakeOffTableHasEveryRegion() throws IOException {
    for (ResultCopy each : List.of(a, b)) {
      each.replace("generation.csv", "(?m)^(North,wave,\\d+),[^,]+,", "$1,0,");
    }
    compare();
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      browser.choose("subject", "wave");
      assertThat(browser.figure("When wave").innerText()).containsPattern("North\\s+not reached");
    }
  }

  @Test
  void theManualListsEveryTableAndColumn() throws IOException {
    compare();
    String manual = Files.readString(Path.of("docs/reference/other-outputs.md"));
    assertThat(Trees.children(out).stream().filter(file -> file.toString().endsWith(".csv")))
        .hasSize(9)
        .allSatisfy(
            file -> {
              String header = Files.readAllLines(file).get(0).replace(",", ", ");
              assertThat(manual).contains("| `" + file.getFileName() + "` | " + header + " |");
            });
  }

  @Test
  void aDifferenceSmallerThanTheGapsIsCalledThat() throws IOException {
    a.summary(json -> json.put("objective_million", 100).put("bound_million", 97));
    // Of another version, so that the equal inputs prove nothing.
    b.summary(json -> json.put("product_version", "1.1.0"));
    b.summary(json -> json.put("objective_million", 101).put("bound_million", 99));
    assertThat(compare().out())
        .contains("b costs 1 million USD2020 (1%) more than a.", "smaller than the runs' gaps")
        .contains("from -1 million USD2020 to 4 million USD2020, so either could be the cheaper");
    assertThat(out.resolve("cost_differences.csv")).content().contains("b,a,1,-1,4,true,true");
    b.summary(json -> json.put("objective_million", 110).put("bound_million", 108));
    assertThat(compare().out()).contains("(10%) more").doesNotContain("gaps");
    b.summary(json -> json.putNull("bound_million"));
    assertThat(compare().out()).contains("no proved gap");
  }

  @Test
  void otherCarbonPricesPutTheResourceCostFirst() throws IOException {
    a.summary(
        json -> costs(json, 100, 100).withObjectProperty("cost_parts_million").put("carbon", 10));
    b.summary(
        json -> costs(json, 130, 130).withObjectProperty("cost_parts_million").put("carbon", 31));
    assertThat(compare().out()).startsWith("b costs 30 million");
    b.replace("inputs/regions/carbon_prices.csv", "(?m),2050,.*$", ",2050,999");
    assertThat(compare().out())
        .startsWith("In resource cost, b costs 9 million USD2020 (10%) more than a.")
        .contains("With those transfers, b costs 30 million USD2020 (30%) more");
    assertThat(out.resolve("cost_differences.csv")).content().contains(",true,9");
  }

  @Test
  void aMarketsExtraCostIsTheExternalityOnlyIfNothingElseDiffers() throws IOException {
    a.summary(json -> costs(json, 100, 98));
    b.summary(json -> costs(json, 103, 98).put("investors", "market").put("status", "feasible"))
        .replace("inputs/model/model.json", "\"currency\"", "\"investors\": \"market\", $0");
    assertThat(compare().out())
        .contains(
            "3 million USD2020 (3%) more", "what the learning externality costs", "up to 5 million")
        .doesNotContain("either could be");
    assertThat(Proof.sentence(new StoredResult(b.folder()).summary()))
        .contains("market investors", "what a planner could do", "at most 4.86%")
        .doesNotContain("optimal");
    b.summary(json -> costs(json, 99, 98));
    assertThat(compare().out()).contains("the planner's is not the best");
    b.replace("inputs/regions/demand.csv", "North,2020,135", "North,2020,140");
    assertThat(compare().out()).doesNotContain("externality");
  }

  private static ObjectNode costs(ObjectNode summary, int objectiveMillion, int boundMillion) {
    return summary.put("objective_million", objectiveMillion).put("bound_million", boundMillion);
  }

  @Test
  void changedInputsAreListedAndTotalsAtAnotherRateAreNotLikeForLike() throws IOException {
    b.replace("inputs/model/model.json", "0\\.0599", "0.03")
        .replace("inputs/regions/demand.csv", "North,2020,135", "North,2020,140\nNorth,2030,150")
        .replace("inputs/data/technologies.csv", "(?m)^(gas,.*),gas,", "$1,oil,");
    Files.delete(b.folder().resolve("inputs/regions/curves.csv"));
    assertThat(compare().out()).contains("not like for like", "discount rate");
    assertThat(Files.readAllLines(out.resolve("inputs.csv")).stream().skip(1))
        .containsExactly(
            "b,model/model.json,,discount_rate,changed,0.0599,0.03",
            "b,data/technologies.csv,gas,fuel,changed,gas,oil",
            "b,regions/curves.csv,\"South, pv_install\",,removed,\"start_gw 0.599, start_cost_per_kw 742.518\",",
            "b,regions/demand.csv,\"North, 2020\",demand_twh,changed,135,140",
            "b,regions/demand.csv,\"North, 2030\",,added,,demand_twh 150");
  }

  @Test
  void totalsThatAreDiscountedDifferentlyAreNotSubtracted() throws IOException {
    a.summary(json -> json.put("scenario", ""));
    b.summary(json -> json.put("scenario", "cheap").put("objective_million", 900_000));
    ResultCopy c = ResultCopy.in(folder.resolve("c"));
    c.summary(json -> json.put("scenario", "cheap+patient").put("objective_million", 2_000_000));
    c.replace("inputs/model/model.json", "0\\.0599", "0.03");

    assertThat(wright("compare", a.folder(), c.folder(), "--out", out).out())
        .contains("cheap+patient costs 2 trillion USD2020 discounted at 3%", "at 5.99%")
        .doesNotContain("more than", "less than");
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      assertThat(browser.titles()).noneMatch(title -> title.contains("cost minus"));
    }

    assertThat(wright("compare", a.folder(), b.folder(), c.folder(), "--out", out).out())
        .contains("cheap costs", "patient, a cost that is discounted differently")
        .doesNotContain("n/a");
    assertThat(rows(out.resolve("cost_differences.csv"), Map.of("result", "cheap+patient")))
        .hasSize(2)
        .allSatisfy(
            row ->
                assertThat(
                        List.of(
                            row.get("difference_million"),
                            row.get("low_million"),
                            row.get("high_million"),
                            row.get("resource_difference_million")))
                    .containsOnly(""));
    assertThat(rows(out.resolve("wedges.csv"), Map.of("part", "patient", "cost_million", "")))
        .hasSize(1);
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      for (String title : List.of("Total cost minus", "Each part of the cost", "Each difference")) {
        assertThat(browser.figure(title).innerText()).as(title).doesNotContain("patient");
      }
      assertThat(browser.page().locator("main").innerText()).doesNotContain("all regions together");
      browser.choose("region", "South");
      assertThat(browser.page().locator("main").innerText()).contains("all regions together");
    }
  }

  @Test
  void otherPeriodsAndTechnologiesAreComparedWhereTheyMeet() throws IOException {
    for (Path file : Trees.files(b.folder())) {
      String text = Files.readString(file).replaceAll("\\b2028\\b", "2031");
      Files.writeString(file, text.replaceAll("\\bpv\\b", "solar"));
    }
    Invocation compare = compare();
    assertThat(compare.exit()).isZero();
    assertThat(compare.out()).contains("not like for like", "their periods");
    Path generation = out.resolve("generation.csv");
    double pv = frozen("generation", "generation_twh", Map.of("technology", "pv", "year", "2035"));
    for (var change : Map.of("pv", -pv, "solar", pv).entrySet()) {
      var where = Map.of("result", "b", "technology", change.getKey(), "year", "2035");
      assertThat(sum(generation, "generation_twh_difference", where))
          .isCloseTo(change.getValue(), within(1e-8));
    }
    assertThat(rows(generation, Map.of("year", "2031")))
        .isNotEmpty()
        .allMatch(row -> row.get("generation_twh_difference").isEmpty());
    assertThat(out.resolve("take_off.csv"))
        .content()
        .contains("a,World,technology,wave,2028,0", "b,World,technology,wave,2031,3")
        .contains("b,World,technology,offshore,,");
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      assertThat(browser.page().locator("p.warning").innerText()).contains("other periods");
      assertThat(browser.plotted("Generation: b minus a", "pv").get(1).get(1).doubleValue())
          .isCloseTo(-pv, within(1e-8));
      browser.choose("subject", "wave");
      assertThat(browser.figure("When wave").locator("td").allTextContents())
          .startsWith("All regions", "2028", "2031", "3");
      browser.choose("year", "2031");
      assertThat(browser.figure("Capacity in 2031").innerText())
          .contains("this year and place: a.");
    }
  }

  @Test
  void whatCannotBeComparedIsRefusedAndNothingIsWritten() throws IOException {
    assertRefused(wright("compare", a.folder(), "--out", out), "two or more");
    assertRefused(wright("compare", a.folder(), folder, "--out", out), "no summary.json");
    assertRefused(wright("compare", a.folder(), "missing", "--out", out), "no such folder");
    assertRefused(
        wright("compare", a.folder(), b.folder(), "--out", b.folder()), "which it compares");
    b.summary(json -> json.put("currency", "AUD2020"));
    assertRefused(compare(), "currency is AUD2020", "USD2020");
    b.summary(json -> json.put("format_version", 2));
    assertRefused(compare(), "newer Wright");
    b.summary(json -> json.removeAll().put("method", "market"));
    assertRefused(compare(), "not the summary of a run");
  }

  private void assertRefused(Invocation compare, String... words) {
    assertThat(compare.exit()).isEqualTo(2);
    assertThat(compare.err()).contains(words);
    assertThat(out).doesNotExist();
  }

  private Invocation compare() {
    return wright("compare", a.folder(), b.folder(), "--out", out);
  }
}
