package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wright.input.model.Case;
import dev.wright.results.ResultTable;
import dev.wright.results.Results;
import dev.wright.solve.start.WarmStart;
import dev.wright.solve.start.WarmStartFile;
import dev.wright.table.Row;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmStartTest {
  private static final SolverConfig SEARCH =
      new SolverConfig("s", 0, Double.POSITIVE_INFINITY, 1, 3, 0, Optional.empty());
  private static final String NO_LINK = "{'table': 'links', 'remove': true}";
  private static final String USELESS =
      "{'table': 'technologies', 'add': [{'technology': 'kite', 'lifetime_years': 20}]},"
          + "{'table': 'capital_costs', 'add': [{'region': '*', 'technology': 'kite', 'year': 2021, 'capex_per_kw': 90000}]},"
          + "{'table': 'availability', 'add': [{'region': '*', 'technology': 'kite', 'slice': '*', 'availability': 0.1}]}";

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTechnologyThatIsNotBuiltChangesNothing(boolean joined) {
    Case base = LeverPropertiesTest.variant(3, "", NO_LINK);
    Solution before = solve(base, SEARCH, List.of(), joined);
    Solution after =
        solve(
            LeverPropertiesTest.variant(3, "", NO_LINK, USELESS),
            SEARCH.withLpsAlone(0),
            List.of(before.warmStart()),
            joined);
    for (ResultTable table :
        List.of(ResultTable.CAPACITY, ResultTable.GENERATION, ResultTable.DISPATCH)) {
      assertThat(new Results(after).tables().rows(table))
          .map(Row::values)
          .filteredOn(row -> !row.containsValue("kite"))
          .isEqualTo(new Results(before).tables().rows(table).stream().map(Row::values).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theOptimumIsKeptWithNoSearchAndAForeignPlanDoesNoHarm(int seed) {
    Case input = RandomCase.of(seed);
    ProvenOptimum optimum = ProvenOptimum.of(seed);
    Solution best =
        Solver.solve(
            input,
            SolveOptions.of(SolverConfig.find("scip", Path.of(".")).withGap(0).withThreads(1)));
    WarmStart foreign = solve(RandomCase.of(seed + 1), SEARCH, List.of(), true).warmStart();

    Solution kept = solve(input, SEARCH.withLpsAlone(0), List.of(foreign, best.warmStart()), true);
    Solution astray = solve(input, SEARCH.withLpsAlone(0), List.of(foreign), true);

    assertThat(kept.end().costMillion()).isCloseTo(optimum.cost(), withinPercentage(1e-4));
    assertThat(optimum.cost())
        .isBetween(
            astray.end().boundMillion() - optimum.tolerance(),
            astray.end().costMillion() + optimum.tolerance());
    assertThat(new Results(astray).tables().rows(ResultTable.CAPACITY)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStoredPlanThatBreaksANewSharedLimitIsLeft(boolean joined) {
    Solution loose = solve(LeverPropertiesTest.variant(3, "", NO_LINK), SEARCH, List.of(), joined);
    Case tight =
        LeverPropertiesTest.variant(
            3, "", NO_LINK, "{'table': 'budgets', 'scale': {'emissions_mt': 0.7}}");
    Solution next = solve(tight, SEARCH, List.of(loose.warmStart()), joined);
    assertThat(next.startMillion()).isEmpty();
    assertThat(new Results(next).solution().end().costMillion())
        .isCloseTo(ProvenOptimum.of(tight).cost(), withinPercentage(0.5));
  }

  @Test
  void anyStatusesAndValuesInAWellFormedFileStillGiveAnAuditedPlan(@TempDir Path dir)
      throws IOException {
    Case input = LeverPropertiesTest.variant(3, "");
    Solution first = solve(input, SEARCH, List.of(), true);
    Path file = dir.resolve("start");
    for (int seed = 0; seed < 6; seed++) {
      WarmStartFile.write(first.warmStart(), file);
      byte[] bytes;
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        bytes = in.readAllBytes();
      }
      Random random = new Random(seed);
      for (int i = bytes.length - (seed + 1) * bytes.length / 20; i < bytes.length; i++) {
        bytes[i] = (byte) random.nextInt();
      }
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(bytes);
      }
      Solution next =
          solve(
              input, SEARCH.withLpsAlone(0), List.of(WarmStartFile.read(file).orElseThrow()), true);
      assertThat(new Results(next).solution().end().costMillion())
          .isCloseTo(first.end().costMillion(), withinPercentage(1e-4));
    }
  }

  static Solution solve(Case input, SolverConfig config, List<WarmStart> starts, boolean joined) {
    return Solver.solve(input, SolveOptions.of(config).from(starts).joining(joined));
  }
}
