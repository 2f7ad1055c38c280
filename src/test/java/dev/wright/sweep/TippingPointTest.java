package dev.wright.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.sweep.design.Distribution;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.Sampling;
import dev.wright.sweep.findings.TippingPoint;
import dev.wright.sweep.findings.TippingPoint.Verdict;
import dev.wright.sweep.outcome.SweepRun;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TippingPointTest {
  private static final double TOLERANCE = 0.1;

  /** Searches 0 to 100 on a made-up response. */
  private static TippingPoint search(boolean whole, DoubleUnaryOperator share) {
    Factor input = Fixtures.input(new Distribution.Uniform(0, 100), 8, whole);
    List<SweepRun> runs = new ArrayList<>();
    List<List<Double>> points = Sampling.grid(List.of(input));
    TippingPoint tipping;
    do {
      points.forEach(point -> runs.add(Fixtures.run(point, share.applyAsDouble(point.get(0)))));
      tipping = new TippingPoint(input, Fixtures.GOAL, TOLERANCE, runs);
      points = tipping.nextPoints();
    } while (!points.isEmpty());
    return tipping;
  }

  @Property(tries = 100, seed = "1")
  void bracketsAStepInEitherDirection(
      @ForAll @DoubleRange(min = 1, max = 99) double step, @ForAll boolean rising) {
    TippingPoint tipping = search(false, x -> (x >= step) == rising ? 0.6 : 0);
    TippingPoint.Bracket bracket = tipping.brackets().get(0);
    assertThat(tipping.verdict()).isEqualTo(Verdict.FOUND);
    assertThat(tipping.monotonic()).isTrue();
    assertThat(step).isBetween(bracket.low(), bracket.high());
    assertThat(bracket.high() - bracket.low()).isLessThanOrEqualTo(TOLERANCE);
    assertThat(TippingPoint.valueOf(bracket.reached()) >= step).isEqualTo(rising);
  }

  @Test
  void wholeNumbersEndAsNeighbours() {
    assertThat(search(true, x -> x >= 37 ? 1 : 0).finding())
        .endsWith("with x at 37, but not at 36.");
  }

  @Test
  void saysWhenThereIsNoneInRange() {
    assertThat(search(false, x -> x / 1000).verdict()).isEqualTo(Verdict.NEVER_REACHED);
    assertThat(search(false, x -> 0.5).verdict()).isEqualTo(Verdict.ALWAYS_REACHED);
  }

  @Test
  void givesEveryCrossingOfAResponseThatIsNotMonotonic() {
    TippingPoint tipping = search(true, x -> x >= 30 && x < 70 ? 1 : 0);
    assertThat(tipping.verdict()).isEqualTo(Verdict.NOT_MONOTONIC);
    assertThat(tipping.finding()).contains("at 30, but not at 29", "at 69, but not at 70");
  }

  @Test
  void warnsOfAHumpBelowTheTarget() {
    assertThat(search(false, x -> x >= 30 && x < 70 ? 0.4 : 0).finding())
        .contains("No tipping point", "not monotonic");
  }

  @Test
  void runsWithNoPlanAreNotTakenForMisses() {
    assertThat(search(false, x -> x > 80 ? Double.NaN : 1).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(search(false, x -> x < 40 ? 0 : x < 60 ? Double.NaN : 1).finding())
        .contains("could not be narrowed");
  }
}
