package dev.wright.cli;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.Wright;
import dev.wright.files.Bundle;
import dev.wright.report.ScenarioParts;
import dev.wright.table.Column;
import dev.wright.table.Json;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TogetherTest {
  private static final String CASE = "src/test/resources/cases/all-rules-1";
  private static final String IDLE =
      "{'patches': [{'table': 'technologies', 'add': [{'technology': 'kite', 'lifetime_years': 20}]},"
          + "{'table': 'capital_costs', 'add': [{'region': '*', 'technology': 'kite', 'year': 2021, 'capex_per_kw': 90000}]},"
          + "{'table': 'availability', 'add': [{'region': '*', 'technology': 'kite', 'slice': '*', 'availability': 0.1}]}]}";

  @TempDir Path dir;

  @Test
  void aRunFromItsOwnResultKeepsThePlan() throws IOException {
    Path out = dir.resolve("a");
    wright("run", "--case", CASE, "--solver", "search", "--out", out);
    String dispatch = Files.readString(out.resolve("dispatch.csv"));
    Invocation again =
        wright("run", "--case", CASE, "--solver", "rerun", "--from", out, "--out", out);
    assertThat(again.out()).contains("Nothing cheaper was found");
    assertThat(out.resolve("dispatch.csv")).hasContent(dispatch);
    assertThat(Wright.open(Path.of(CASE)).solver("rerun").from(out).solve().objectiveMillion())
        .isEqualTo(cost("a"));
  }

  @Test
  void aDamagedOrMissingWarmStartFallsBackOnTheBuilds() throws IOException {
    Path old = dir.resolve("old");
    wright("run", "--case", CASE, "--solver", "search", "--out", old);
    byte[] bytes = Files.readAllBytes(old.resolve("warm_start.bin"));
    bytes[bytes.length / 2] ^= 1;
    Files.write(old.resolve("warm_start.bin"), bytes);
    assertThat(from(old).err()).contains("warm_start.bin cannot be read");
    assertThat(cost("next")).isCloseTo(cost("old"), within(1e-6 * cost("old")));

    Invocation released = from(Path.of("src/test/resources/format-1/result"));
    assertThat(released.exit()).isZero();
    assertThat(released.err()).contains("warm_start.bin is missing");
    assertThat(from(dir).exit()).isEqualTo(2);
    assertThat(from(dir.resolve("none")).err()).contains("no such folder");
  }

  @Test
  void anIdleTechnologyChangesNothingAndTheWedgesAddUp() throws IOException {
    String idle = scenario("idle", IDLE);
    String cheap =
        scenario(
            "cheap", "{'patches': [{'table': 'capital_costs', 'scale': {'capex_per_kw': 0.8}}]}");
    Invocation done = together(idle + "+" + cheap);

    assertThat(done.out())
        .contains("costs the same as", "only adds options", "That is proved", "Part by part");
    assertThat(column("comparison/cost_differences.csv", "grade"))
        .containsExactly("within the noise", "proved", "proved");
    assertThat(Files.readAllLines(dir.resolve("idle/generation.csv")))
        .containsAll(Files.readAllLines(dir.resolve("base/generation.csv")));
    assertThat(column("comparison/wedges.csv", "cost_million").stream().map(Double::valueOf))
        .satisfiesExactly(
            first -> assertThat(first).isCloseTo(0, within(1e-6)),
            second ->
                assertThat(second).isCloseTo(cost("idle+cheap") - cost("base"), within(1e-3)));
    assertThat(column("comparison/wedges.csv", "emissions_mt").get(0)).isEqualTo("0");
  }

  @Test
  void addedOptionsAreKnownOnlyBetweenResultsOfOneVersion() throws IOException {
    together("base", scenario("idle", IDLE));
    assertThat(comparedAs(Bundle.VERSION)).contains("only adds options");
    assertThat(comparedAs("1.3.0")).contains("costs the same").doesNotContain("only adds options");
    assertThat(comparedAs("1.0.0")).contains("costs the same").doesNotContain("only adds options");
    assertThat(comparedAs("9.0.0")).contains("costs the same").doesNotContain("only adds options");
  }

  @Test
  void aDifferenceInsideTheGapIsStableUntilEffortProvesIt() throws IOException {
    String dear =
        scenario("dear", "{'patches': [{'table': 'demand', 'scale': {'demand_twh': 1.005}}]}");
    assertThat(together("base", dear, "--proof-effort", 0).out()).contains("stable under restarts");
    assertThat(together("base", dear).out()).contains("That is proved");
  }

  @Test
  void aMarketIsNotGradedAndAScenarioWithNoPlanIsNamed() throws IOException {
    String market = scenario("market", "{'settings': {'investors': 'market'}}");
    assertThat(together("base", market).out()).contains("no search to restart", "externality");
    String clash =
        scenario(
            "clash",
            "{'patches': [{'table': 'limits', 'add': [{'region': '*', 'technology': 'wave', 'limit': 'min_capacity_gw', 'label': 'big', 'year': 2021, 'value': 5000}]}]}");
    Invocation none = together("base", clash);
    assertThat(none.exit()).isEqualTo(3);
    assertThat(none.err()).contains("Scenario clash: ");
    assertThat(together("base", "base").err()).contains("two or more different scenarios");
    assertThat(wright("compare", "a", "b", "--solver", "search").err()).contains("add --solve");
  }

  @Test
  void atTheTimeLimitWithAScenarioUnsolvedNothingIsWritten() throws IOException {
    Invocation late = together("base", scenario("idle", IDLE), "--time-limit", 0.000001);
    assertThat(late.exit()).isEqualTo(4);
    assertThat(late.err()).contains("no plan within the time limit");
    assertThat(dir.resolve("base")).doesNotExist();
  }

  @Test
  void theStepsKeepTheBasesPartsInTheirPlaces() {
    assertThat(ScenarioParts.withSteps(List.of("quick", "a+b+quick", "c")))
        .containsExactly("quick", "a+quick", "a+b+quick", "c");
  }

  private String comparedAs(String version) throws IOException {
    Path file = dir.resolve("idle/summary.json");
    ObjectNode summary = Json.read(file).node().deepCopy();
    Json.write(file, summary.put("product_version", version));
    return wright(
            "compare", dir.resolve("base"), dir.resolve("idle"), "--out", dir.resolve("again"))
        .out();
  }

  private Invocation from(Path start) {
    return wright(
        "run", "--case", CASE, "--solver", "rerun", "--from", start, "--out", dir.resolve("next"));
  }

  private Invocation together(Object... more) {
    Stream<Object> fixed =
        Stream.of(
            "compare",
            "--solve",
            "--case",
            CASE,
            "--solver",
            "search",
            "--runs",
            dir,
            "--out",
            dir.resolve("comparison"));
    return wright(Stream.concat(fixed, Stream.of(more)).toArray());
  }

  private String scenario(String name, String json) throws IOException {
    return Files.writeString(dir.resolve(name + ".json"), json.replace('\'', '"')).toString();
  }

  private double cost(String result) {
    return Json.read(dir.resolve(result).resolve("summary.json"))
        .node()
        .path("objective_million")
        .asDouble();
  }

  private List<String> column(String file, String name) {
    return Table.read(dir.resolve(file), Schema.of(Column.text(name)).ignoringOtherColumns())
        .rows()
        .stream()
        .map(row -> row.text(name))
        .toList();
  }
}
