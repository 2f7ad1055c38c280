package dev.wright;

import static dev.wright.TinyCase.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases whose optima were proved, or published, by other models. */
class KnownCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Path LEVERS = Path.of("src/test/resources/levers");

  static List<Path> cases() throws IOException {
    try (Stream<Path> rules = Files.list(CASES);
        Stream<Path> levers = Files.list(LEVERS)) {
      return Stream.concat(rules, levers)
          .filter(dir -> !dir.getFileName().toString().startsWith("market"))
          .sorted()
          .toList();
    }
  }

  static List<Path> rulesAndAllLevers() throws IOException {
    return cases().stream()
        .filter(dir -> dir.startsWith(CASES) || dir.toString().contains("all-levers"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"market", "market-with-support"})
  void marketInvestorsFollowTheKnownPathAndClaimNoOptimum(String name) {
    Path dir = LEVERS.resolve(name);
    for (String solver : List.of("default", "scip")) {
      Result result = Wright.open(dir).solver(solver).gap(0).solve();
      assertThat(result.objectiveMillion())
          .as(solver)
          .isCloseTo(expected(dir), within(1e-6 * expected(dir)));
      assertThat(result.isOptimal()).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void defaultAndScipProveTheOptimum(Path dir) {
    for (String solver : List.of("default", "scip")) {
      Result result = Wright.open(dir).solver(solver).gap(0).solve();
      assertThat(result.objectiveMillion())
          .as(solver)
          .isCloseTo(expected(dir), within(1e-6 * expected(dir)));
      assertThat(result.isOptimal()).as(solver).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("rulesAndAllLevers")
  @Tag("slow")
  void cpSatReachesTheOptimumWithAValidBound(Path dir) {
    Result result = Wright.open(dir).solver("cp-sat").solve();
    assertThat(result.objectiveMillion()).isCloseTo(expected(dir), within(1e-4 * expected(dir)));
    assertThat(result.boundMillion()).isLessThan(expected(dir) * (1 + 1e-7));
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("no plan of its own"));
  }

  @Test
  void cpSatEscapesALockInWithNoSearchBeforeIt(@TempDir Path dir) throws IOException {
    // At its lowest price the newcomer looks cheap, but the market is too small to get it there.
    new TinyCase(dir)
        .technologies("lifetime_years,fixed_om_per_kw_year", "plant,1,50", "new,1,0")
        .with(
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate,breakpoints_gw",
            "c,global,0.1,500,0.5,0.9 100")
        .with("data/components.csv", "technology,curve,weight", "new,c,1");
    Path alone =
        Files.writeString(
            dir.resolve("alone.json"),
            "{\"milp\": {\"solver\": \"cp-sat\"}, \"time_limit_seconds\": 60, \"gap\": 0.001}");
    assertThat(Wright.open(dir).solver(alone.toString()).solve().objectiveMillion())
        .isCloseTo(50, within(1e-6));
    Path neither = Files.writeString(dir.resolve("neither.json"), "{}");
    assertThat(Wright.open(dir).solver(neither.toString()).solve().objectiveMillion())
        .isGreaterThan(100);
  }

  @Test
  void screeningPricesLeaveNoProfit() {
    Result result = Wright.open(CASES.resolve("pypsa-screening")).solve();
    double[] prices = column(result, "prices", "A", "price_per_mwh");
    Map.of(1012.0, 0.01, 12.0, 0.49, 2.0, 0.50)
        .forEach(
            (price, share) ->
                assertThat(
                        Arrays.stream(prices).filter(p -> Math.abs(p - price) < 1e-6).count()
                            / (double) prices.length)
                    .isCloseTo(share, within(0.002)));
    Map.of(2.0, 131.4, 12.0, 87.6)
        .forEach(
            (running, fixed) ->
                assertThat(
                        8.76
                            * Arrays.stream(prices)
                                .map(p -> Math.max(0, p - running))
                                .average()
                                .orElseThrow())
                    .isCloseTo(fixed, within(1e-6)));
  }

  static double expected(Path dir) {
    return Json.read(dir.resolve("expected.json")).node().get("objective_million").asDouble();
  }
}
