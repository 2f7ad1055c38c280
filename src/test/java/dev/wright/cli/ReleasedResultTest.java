package dev.wright.cli;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wright.hourly.MadeUpYear;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Results of the manual's islands as release 1.3.0 stored them, less their reports. {@code
 * policies} has a link, a budget, a made fuel, a payment and outside experience. Never edit them.
 */
class ReleasedResultTest {
  private static final Path STORED = Path.of("src/test/resources/release-1.3.0");

  @TempDir Path dir;

  private Invocation succeed(Object... args) {
    Invocation command = wright(args);
    assertThat(command.exit()).as(command.err()).isZero();
    return command;
  }

  private static double cost(Path result) {
    return Json.read(result.resolve("summary.json")).node().path("objective_million").asDouble();
  }

  @Test
  void theyAreComparedWithEachOther() {
    assertThat(
            succeed("compare", STORED.resolve("base"), STORED.resolve("policies"), "--out", dir)
                .out())
        .contains("10.8 billion USD2020 (5.59%) less");
  }

  @Test
  void aRunStartsFromOneAndIsComparedWithIt() {
    Path old = STORED.resolve("base");
    Path next = dir.resolve("next");
    Invocation run = rerun(old, next);
    assertThat(run.out()).contains("Nothing cheaper was found");
    assertThat(cost(next)).isCloseTo(cost(old), withinPercentage(1e-4));
    assertThat(succeed("compare", old, next, "--out", dir.resolve("both")).out())
        .contains("costs the same");
  }

  @Test
  void aRunStartsFromTheOneWithPolicies() {
    assertThat(rerun(STORED.resolve("policies"), dir).out()).containsPattern("(?m)^Start ");
  }

  private Invocation rerun(Path old, Path out) {
    Invocation run =
        succeed(
            "run", "--case", old.resolve("inputs"), "--from", old, "--solver=rerun", "--out", out);
    assertThat(run.err()).doesNotContain("warm_start.bin");
    return run;
  }

  @ParameterizedTest
  @ValueSource(strings = {"base", "policies"})
  void oneIsStressed(String name) throws IOException {
    Path hours = MadeUpYear.write(dir.resolve("hours.csv"), "North", "South");
    succeed("stress", STORED.resolve(name), "--hourly", hours, "--out", dir.resolve("out"));
    assertThat(dir.resolve("out/regions.csv")).content().contains("North,", "South,");
  }

  @Test
  void aStudyTakesItsTargetFromOne() {
    assertThat(
            succeed("study", "cost-targets-wave", "--from", STORED.resolve("base"), "--out", dir)
                .out())
        .contains("To reach 39.75 USD2020/MWh");
  }
}
