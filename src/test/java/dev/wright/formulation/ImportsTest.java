package dev.wright.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Result;
import dev.wright.TinyCase;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportsTest {
  @TempDir Path dir;

  private TinyCase importing(double twh) {
    return new TinyCase(dir)
        .settings("[2020]", 2020, "'reserve_margin': 0.1")
        .technologies("lifetime_years,fixed_om_per_kw_year,firm_share", "plant,10,100,1")
        .with("regions/imports.csv", "region,year,net_imports_twh", "A,2020," + twh);
  }

  /** The load is 1 GW, so 2.19 TWh is a quarter of it. */
  @ParameterizedTest
  @CsvSource({"2.19, 6.57, 0.85", "-2.19, 10.95, 1.25", "-0.438, 9.198, 1.1"})
  void importsAreFirmAndExportsNeedNoReserve(double imported, double generated, double gw) {
    Result result = importing(imported).solve();
    assertThat(TinyCase.column(result, "generation", "plant", "generation_twh")[0])
        .isCloseTo(generated, within(1e-6));
    assertThat(TinyCase.column(result, "capacity", "plant", "capacity_gw")[0])
        .isCloseTo(gw, within(1e-6));
  }

  @Test
  void importsAboveDemandAreRefused() {
    assertThatThrownBy(() -> importing(9).solve())
        .hasMessageContainingAll("imports.csv", "A has net imports of 9 TWh in 2020");
  }
}
