package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MemoryNeedTest {
  private static final double GB = 1 << 30;

  @Test
  void theShortageThatMattersIsNamedWithItsRemedy() {
    MemoryNeed need = new MemoryNeed(3 * GB, 2 * GB);
    need.check(3 * GB, 5 * GB, 2 * GB);
    assertThatThrownBy(() -> need.check(2 * GB, 16 * GB, 9 * GB))
        .hasMessageContainingAll("needs about 5.0 GB", "limited to 2.0 GB", "-Xmx5g");
    assertThatThrownBy(() -> need.check(2 * GB, 4 * GB, 9 * GB))
        .hasMessageContaining("has 4.0 GB")
        .hasMessageNotContaining("-Xmx");
    assertThatThrownBy(() -> need.check(4 * GB, 16 * GB, GB))
        .hasMessageContaining("ulimit -v leaves them 1.0 GB");
  }
}
