package dev.wright.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.economics.LearningCurve;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Shocks;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled distributions, drawn without solving. */
class FuturesTest {
  private static final Path WORLD = Path.of(".");
  private static final CaseFiles QUICK = CaseFiles.read(WORLD, "quick");
  private static final Futures FUTURES = DrawnCase.of(QUICK, WORLD, 10, 1).futures();
  private static final List<Shocks> DRAWS =
      IntStream.rangeClosed(1, 4000).mapToObj(FUTURES::draw).toList();

  private static double[] each(ToDoubleFunction<Shocks> figure) {
    return DRAWS.stream().mapToDouble(figure).toArray();
  }

  @ParameterizedTest
  @CsvSource({"1, 5, 1", "3, 15, 2", "5, 25, 3"})
  void withDeploymentGivenThePriceHasTheClosedFormsMeanAndVariance(
      int period, int years, double x) {
    LearningCurve usual = LearningCurve.of(1, 1, 0.198);
    var logs =
        new DescriptiveStatistics(
            each(
                draw -> {
                  Shocks.Learning own = draw.curves().get("pv_module");
                  return Math.log(own.of(usual).price(Math.exp(x)))
                      + own.noise().logs().get(period);
                }));

    double rho = 0.19;
    double variance =
        0.111 * 0.111 * (years + 2 * rho * (years - 1) / (1 + rho * rho)) + 0.043 * 0.043 * x * x;
    // Three standard errors of each.
    assertThat(logs.getMean())
        .isCloseTo(-LearningCurve.exponent(0.198) * x, within(3 * Math.sqrt(variance / 4000)));
    assertThat(logs.getVariance() / variance).isCloseTo(1, within(3 * Math.sqrt(2.0 / 4000)));
  }

  @Test
  void fuelsMoveTogetherAndReturnToTheirPaths() {
    double[] gas = each(draw -> draw.fuelPrices().get("gas").logs().get(5));
    double[] oil = each(draw -> draw.fuelPrices().get("oil").logs().get(5));
    double[] uranium = each(draw -> draw.fuelPrices().get("uranium").logs().get(5));

    assertThat(new PearsonsCorrelation().correlation(gas, oil)).isBetween(0.6, 0.7);
    assertThat(new PearsonsCorrelation().correlation(gas, uranium)).isCloseTo(0, within(0.05));
    assertThat(new DescriptiveStatistics(gas).getStandardDeviation())
        .isCloseTo(0.263 / Math.sqrt(1 - 0.85 * 0.85), within(0.02));
  }

  @Test
  void aFutureIsTheSameUnderAnotherScenarioAndInYearlyPeriods() {
    Shocks other =
        DrawnCase.of(CaseFiles.read(WORLD, "current-policies"), WORLD, 10, 1).futures().draw(7);

    assertThat(other.curves().get("offshore").noise().logs().get(25))
        .isEqualTo(DRAWS.get(6).curves().get("offshore").noise().logs().get(5))
        .isNotZero();
    assertThat(other.adjustment()).isEqualTo(DRAWS.get(6).adjustment());
    assertThat(DrawnCase.of(QUICK, WORLD, 10, 2).futures().draw(7)).isNotEqualTo(DRAWS.get(6));
  }

  @Test
  void tiersOfOneDeviceShareAYieldAndTheBundledTableNamesOnlyWhatExists() {
    Map<String, Double> yields = DRAWS.get(0).yields();

    assertThat(yields.get("wave_moderate"))
        .isEqualTo(yields.get("wave"))
        .isNotEqualTo(yields.get("tidal"));
    assertThat(Uncertainty.of(QUICK, WORLD).warnings()).isEmpty();
  }

  @Test
  void aChanceHasWilsonsInterval() {
    assertThat(new Spread.Chance(10, 200).end(-1)).isCloseTo(0.0274, within(1e-4));
    assertThat(new Spread.Chance(10, 200).end(1)).isCloseTo(0.0896, within(1e-4));
    assertThat(new Spread.Chance(0, 20).words()).isEqualTo("0% (0% to 16%)");
  }
}
