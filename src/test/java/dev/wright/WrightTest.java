package dev.wright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.wright.solve.NoPlanException;
import dev.wright.solve.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The Java API's ways to watch and to stop a run. */
class WrightTest {
  private static final Path CASE = Path.of("src/test/resources/cases/all-rules-1");

  @Test
  void aRunStoppedAtItsFirstPlanKeepsThatPlanAndItsGap() {
    List<Progress> seen = new ArrayList<>();
    Result result =
        Wright.open(CASE)
            .threads(1)
            .onProgress(seen::add)
            .stopWhen(() -> seen.stream().anyMatch(at -> Double.isFinite(at.gap())))
            .solve();
    assertThat(result.isOptimal()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("was interrupted"));
    assertThat(result.boundMillion()).isLessThan(KnownCasesTest.expected(CASE));
    assertThat(seen.get(seen.size() - 1).costMillion()).isEqualTo(result.objectiveMillion());
  }

  @Test
  void aTimeLimitBeforeTheFirstPlanIsNamed() {
    NoPlanException failure =
        catchThrowableOfType(
            NoPlanException.class, Wright.open(CASE).timeLimit(Duration.ofNanos(1))::solve);
    assertThat(failure.reason()).isEqualTo(NoPlanException.Reason.STOPPED);
    assertThat(failure).hasMessageContaining("time limit");
  }
}
