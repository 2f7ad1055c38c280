package dev.wright.tools.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Region;
import dev.wright.input.model.TimeSeries;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forecasts force nothing, and know nothing of the years that they forecast. */
class TrackRecordTest {
  @ParameterizedTest
  @ValueSource(ints = {2015, 2020})
  void nothingIsForcedAndNoDriverChangesButDemand(int from) {
    Case forecast = CaseFiles.read(Path.of("."), "forecast-" + from).check();

    assertThat(forecast.warnings()).isEmpty();
    assertThat(forecast.settings().reportedYears())
        .containsExactly(from + 1, from + 2, from + 3, from + 4, from + 5);
    assertThat(forecast.sharedLimits()).isEmpty();
    for (Region region : forecast.regions()) {
      assertThat(region.limits()).isNotEmpty().noneMatch(Limit::minimum);
      assertThat(region.costOfCapital()).isEmpty();
      assertThat(region.demandTwh().points())
          .extracting(TimeSeries.Point::year)
          .containsExactly(from, from + 35);
      assertThat(region.carbonPricePerT().points()).allMatch(point -> point.year() == from);
      assertThat(region.plants())
          .flatMap(plant -> plant.fuelPricePerMwh().points())
          .isNotEmpty()
          .allMatch(point -> point.year() == from);
    }
  }

  @Test
  void tooMuchInOneRegionDoesNotMakeUpForTooLittleInAnother() {
    assertThat(TrackRecord.misplaced(Map.of("A", 40.0, "B", 60.0), Map.of("A", 60.0, "B", 40.0)))
        .isEqualTo(0.4);
  }
}
