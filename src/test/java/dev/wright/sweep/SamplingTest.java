package dev.wright.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.sweep.design.Distribution;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.Sampling;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.executor.SweepProgress;
import dev.wright.sweep.findings.Statistics;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.Json;
import dev.wright.table.Problems;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
  private static final Factor UNIT = Fixtures.input(new Distribution.Uniform(0, 1), 3, false);

  @Property(tries = 50, seed = "1")
  void aHypercubeHasOneValueInEachSliceOfEachInput(
      @ForAll @IntRange(min = 1, max = 200) int samples, @ForAll int seed) {
    List<List<Double>> points =
        Sampling.latinHypercube(List.of(UNIT, UNIT), samples, seed, Optional.empty());
    for (int input : List.of(0, 1)) {
      assertThat(points.stream().map(point -> (int) (point.get(input) * samples)).sorted())
          .containsExactlyElementsOf(IntStream.range(0, samples).boxed().toList());
    }
  }

  @Test
  void theSeedDecidesThePoints() {
    List<Factor> inputs = List.of(UNIT, UNIT);
    assertThat(Sampling.latinHypercube(inputs, 9, 1, Optional.empty()))
        .isEqualTo(Sampling.latinHypercube(inputs, 9, 1, Optional.empty()))
        .isNotEqualTo(Sampling.latinHypercube(inputs, 9, 2, Optional.empty()));
  }

  @Test
  void aGridHasEveryCombination() {
    Factor listed = Fixtures.input(new Distribution.Listed(List.of(7.0, 5.0)), 0, false);
    assertThat(Sampling.grid(List.of(listed, UNIT)))
        .hasToString("[[7.0, 0.0], [7.0, 0.5], [7.0, 1.0], [5.0, 0.0], [5.0, 0.5], [5.0, 1.0]]");
  }

  @Test
  void quantilesMatchTheirFormulas() {
    double none = Double.POSITIVE_INFINITY;
    assertThat(new Distribution.LogUniform(1, 100).quantile(0.5)).isCloseTo(10, within(1e-9));
    assertThat(new Distribution.Triangular(0, 1, 1).quantile(0.25)).isCloseTo(0.5, within(1e-9));
    assertThat(new Distribution.Normal(5, 2, -none, none).quantile(0.975))
        .isCloseTo(5 + 2 * 1.959964, within(1e-5));
    assertThat(new Distribution.Normal(0, 1, 0, none).quantile(0.5))
        .isCloseTo(0.67449, within(1e-5));
  }

  @Test
  void bandsInterpolateAndSkipBlanks() {
    assertThat(Statistics.band(2030, new double[] {30, Double.NaN, 0, 20, 10, 40}))
        .contains(new Statistics.Band(2030, 4, 20, 36, 5));
  }

  @Test
  void varianceSharesMatchAKnownSumEvenWhereCorrelationIsBlind() {
    // Var((2a - 1)^2) = 4/45 and Var(b) = 1/12; c does nothing.
    List<SweepRun> runs =
        Sampling.latinHypercube(List.of(UNIT, UNIT, UNIT), 5000, 1, Optional.empty()).stream()
            .map(p -> Fixtures.run(p, Math.pow(2 * p.get(0) - 1, 2) - p.get(1)))
            .toList();
    List<Statistics.Influence> ranking =
        new Statistics(runs, false).ranking(Fixtures.GOAL::shareIn);
    assertThat(ranking).extracting(Statistics.Influence::input).containsExactly(0, 1, 2);
    assertThat(ranking.get(0).varianceShare()).isCloseTo(16.0 / 31, within(0.02));
    assertThat(ranking.get(0).rankCorrelation()).isCloseTo(0, within(0.05));
    assertThat(ranking.get(1).varianceShare()).isCloseTo(15.0 / 31, within(0.02));
    assertThat(ranking.get(1).rankCorrelation()).isNegative();
    assertThat(ranking.get(2).varianceShare()).isLessThan(0.01);
  }

  @Test
  void aGridGivesVarianceSharesExactly() {
    List<SweepRun> runs =
        Sampling.grid(List.of(UNIT, UNIT)).stream()
            .map(p -> Fixtures.run(p, p.get(0) + 2 * p.get(1)))
            .toList();
    Statistics.Influence first = new Statistics(runs, true).ranking(Fixtures.GOAL::shareIn).get(0);
    assertThat(first.input()).isEqualTo(1);
    assertThat(first.varianceShare()).isCloseTo(0.8, within(1e-12));
  }

  @Test
  void theTimeLeftIgnoresRunsDoneEarlier() {
    assertThat(SweepProgress.line(60, 50, 100, Duration.ofSeconds(20)))
        .isEqualTo("60 of 100 runs done, about 1 min 20 s left");
  }

  private static SweepFile correlated(String correlations) {
    String input = "{'name': '%s', 'setting': 'discount_rate', 'min': 0, 'max': 1}";
    String json =
        "{'kind': 'latin_hypercube', 'samples': 2000, 'inputs': [%s, %s, %s], 'correlations': [%s]}"
            .formatted(
                input.formatted("gas"),
                input.formatted("oil"),
                input.formatted("sun"),
                correlations);
    return SweepFile.read(
        Json.parse(json.replace('\'', '"'), "sweep", new Problems()).orElseThrow(), () -> null);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, -0.4, 1})
  void correlatedInputsHaveThatRankCorrelationAndKeepTheirOwnValues(double wanted) {
    List<List<Double>> points =
        correlated("{'inputs': ['gas', 'Oil'], 'correlation': %s}".formatted(wanted)).points();
    IntFunction<double[]> column =
        i -> points.stream().mapToDouble(point -> point.get(i)).toArray();

    assertThat(new SpearmansCorrelation().correlation(column.apply(0), column.apply(1)))
        .isCloseTo(wanted, within(0.05));
    assertThat(new SpearmansCorrelation().correlation(column.apply(0), column.apply(2)))
        .isCloseTo(0, within(0.07));
    assertThat(Arrays.stream(column.apply(1)).sorted().boxed().toList())
        .isEqualTo(correlated("").points().stream().map(point -> point.get(1)).sorted().toList());
  }

  @Test
  void correlationsThatCannotBeAreRefused() {
    assertThatThrownBy(
            () ->
                correlated(
                    "{'inputs': ['gas', 'oil'], 'correlation': 0.9}, {'inputs': ['gas', 'sun'], 'correlation': 0.9}"))
        .hasMessageContaining("no sample can have");
    assertThatThrownBy(() -> correlated("{'inputs': ['gas', 'oyl'], 'correlation': 0.9}"))
        .hasMessageContaining("Did you mean");
  }
}
