package dev.wright.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class EconomicsTest {
  @Test
  void annuitiesMatchHayward() {
    assertThat(Finance.capitalRecoveryFactor(0.0599, 25)).isCloseTo(0.078152, within(1e-6));
    assertThat(Finance.capitalRecoveryFactor(0, 25)).isEqualTo(0.04);
    assertThat(Finance.interestDuringConstruction(0.1, 2)).isCloseTo(1.05, within(1e-12));
    assertThat(Finance.interestDuringConstruction(0, 2)).isEqualTo(1);
  }

  @Test
  void secondStageContinuesWithoutAJump() {
    LearningCurve wave = LearningCurve.of(1, 14000, 0.1823).withSecondStage(20000, 0.09);
    assertThat(wave.price(180000)).isCloseTo(585.41, within(0.01));
    assertThat(wave.experienceAt(wave.price(180000))).isCloseTo(180000, within(1e-4));
    assertThat(wave.withFloor(600).experienceAt(599)).isInfinite();
  }

  @Test
  void lastPriceContinuesPastTheLastBreakpoint() {
    SteppedCurve steps = SteppedCurve.at(LearningCurve.of(1, 100, 0.5), List.of(2.0, 4.0));
    assertThat(steps.price(1)).isCloseTo(100 * Math.log(2), within(1e-9));
    assertThat(steps.cumulativeCost(6)).isCloseTo(300 * Math.log(2), within(1e-9));
    assertThat(steps.isExhaustedAt(6)).isTrue();
    assertThat(steps.isExhaustedAt(3)).isFalse();
  }

  @Property(seed = "1", tries = 100)
  void meanPriceIsTheIntegralOfThePrice(
      @ForAll @DoubleRange(max = 0.6) double rate,
      @ForAll @DoubleRange(min = 0.5, max = 12) double transition,
      @ForAll @DoubleRange(max = 120) double floor) {
    LearningCurve curve = new LearningCurve(1, 100, rate, transition, rate / 2, floor);
    double sum = 0;
    for (int i = 0; i < 4000; i++) {
      sum += curve.price(2 + 8 * (i + 0.5) / 4000) / 4000;
    }
    assertThat(curve.meanPrice(2, 10)).isCloseTo(sum, withinPercentage(1e-4));
  }

  @Property(seed = "2", tries = 100)
  void chosenStepsStayWithinFivePercent(
      @ForAll @DoubleRange(max = 0.6) double rate, @ForAll @DoubleRange(max = 120) double floor) {
    LearningCurve curve = new LearningCurve(0.01, 100, rate, 3, rate / 2, floor);
    SteppedCurve steps = SteppedCurve.withinTolerance(curve, 1000);
    for (double gw = 0.01; gw < 1000; gw *= 1.03) {
      assertThat(steps.price(gw)).isCloseTo(curve.price(gw), withinPercentage(5));
    }
  }
}
