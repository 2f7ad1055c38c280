package dev.wright.tools.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Row;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scenarios and patches of docs/evidence/published-study.md are what that page says. */
class PublishedStudyTest {
  private static final Path WORLD = Path.of(".");

  @ParameterizedTest
  @CsvSource({"wave-achievable, 0.01", "wave-conservative, 0.75"})
  void aStatedScenarioKeepsTheCurveAndDropsWhatTheStudyDoesNotState(String name, double support) {
    CaseFiles files = CaseFiles.read(WORLD, name + "-stated");
    Case stated = files.check();
    List<Row> limits = files.table(CaseTable.LIMITS).rows();

    assertThat(stated.warnings()).isEmpty();
    assertThat(wave(stated).smooth()).isEqualTo(wave(CaseFiles.read(WORLD, name).check()).smooth());
    assertThat(limits).noneMatch(row -> row.text("label").equals("pace"));
    assertThat(limits.stream().filter(row -> row.text("technology").startsWith("wave")))
        .map(row -> row.text("region") + " " + row.text("label"))
        .containsExactlyInAnyOrder("EUW resource", "JPN resource", "SEA resource", "NAM support");
    assertThat(limits)
        .filteredOn(row -> row.text("technology").equals("wave_energy"))
        .map(row -> row.number("value"))
        .containsExactly(support);
  }

  @Test
  void theRegionsAllowancesSumToOneOf3Gw() {
    CaseFiles files = CaseFiles.read(WORLD, "wave-achievable-stated");
    long regions =
        waveRows(files, CaseTable.AVAILABILITY).stream()
            .map(row -> row.text("region"))
            .distinct()
            .count();

    assertThat(waveRows(files, CaseTable.TECHNOLOGIES))
        .singleElement()
        .satisfies(row -> assertThat(regions * row.number("free_below_gw")).isBetween(2.99, 3.0));
  }

  @Test
  void twoRatesStandForOneThatFallsEvenly() {
    String scenario = "wave-conservative+src/tools/data/validation/runs/gradual-rate.json";
    Curve curve = wave(CaseFiles.read(WORLD, scenario).check());
    double toLaterRate = Math.log(20 / 0.001) / Math.log(2);
    double step = 0.01;

    double price = 9660;
    for (double doublings = 0; doublings < 22; doublings += step) {
      assertThat(curve.smooth().price(0.001 * Math.pow(2, doublings)) / price)
          .isCloseTo(1, within(0.07));
      double rate = 0.1823 + (0.09 - 0.1823) * Math.min(1, doublings / toLaterRate);
      price *= Math.pow(1 - rate, step);
    }
  }

  @ParameterizedTest
  @CsvSource({"42.6, 170, early", "0.45, 180, late", "0.75, 0.75, never"})
  void thePublishedCasesStartEarlyAndLate(double gw2030, double gw2050, String start) {
    assertThat(WaveDelay.start(gw2030, gw2050)).isEqualTo(start);
  }

  private static List<Row> waveRows(CaseFiles files, CaseTable table) {
    return files.table(table).rows().stream()
        .filter(row -> row.text("technology").startsWith("wave"))
        .toList();
  }

  private static Curve wave(Case world) {
    return world.curves().stream().filter(c -> c.id().equals("wave")).findFirst().orElseThrow();
  }
}
