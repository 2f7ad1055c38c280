package dev.wright.tools.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.hourly.days.Fleet;
import dev.wright.hourly.series.Hours;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wave's constructed year, and the slices that the world ships with. */
class WorldHoursTest {
  private static final int JANUARY = 31 * Hours.A_DAY;

  private final double[] site = new Random(1).doubles(Hours.A_YEAR).toArray();
  private final double[] wind = new Random(2).doubles(Hours.A_YEAR).toArray();

  @Test
  void waveTakesItsSeasonsFromTheMonthlyMeansAndNotFromTheWind() {
    double[] monthly = IntStream.rangeClosed(1, 12).mapToDouble(month -> month / 20.0).toArray();

    double[] wave = new WaveHours(0.6, 12, 3).of(monthly, site, wind);

    assertThat(Hours.mean(Arrays.copyOf(wave, JANUARY))).isCloseTo(0.05, within(1e-9));
    assertThat(Hours.mean(Arrays.copyOfRange(wave, Hours.A_YEAR - JANUARY, Hours.A_YEAR)))
        .isCloseTo(0.6, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, 1})
  void waveFollowsTheEarlierWindAsCloselyAsIsAssumed(double correlation) {
    double[] monthly = new double[12];
    Arrays.fill(monthly, 0.3);
    double[] earlier = new double[Hours.A_YEAR];
    Arrays.setAll(
        earlier,
        t -> wind[Math.floorMod(t - 3, Hours.A_YEAR)] + wind[Math.floorMod(t - 4, Hours.A_YEAR)]);

    double[] wave = new WaveHours(correlation, 2, 3).of(monthly, site, wind);

    assertThat(new SpearmansCorrelation().correlation(wave, earlier))
        .isCloseTo(correlation, within(0.04));
  }

  @Test
  void anyRegionsOfTheWorldCanBeLinkedAndALongerStoreIsFirmer() {
    Case world = CaseFiles.read(Path.of("."), "").check();

    assertThat(world.regions().stream().map(Region::hours).distinct()).hasSize(1);
    assertThat(world.technologies().stream().filter(Technology::isStorage))
        .hasSize(4)
        .extracting(Technology::firmShare)
        .isSorted();
  }

  @Test
  void everyRegionHasAsManyFleetsToAimAt() {
    Case world = CaseFiles.read(Path.of("."), "").check();
    Facts table = AimedFleets.read(world.technologies().stream().map(Technology::id).toList());

    for (Region region : world.regions()) {
      List<Fleet> fleets = AimedFleets.of(table, region);
      assertThat(fleets)
          .hasSize(table.rows().size() / world.regions().size())
          .allMatch(fleet -> fleet.capacity().stream().anyMatch(gw -> gw > 0));
    }
  }
}
