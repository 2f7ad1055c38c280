package dev.wright.tools.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forecast from 2020 forces nothing, and its drivers cite nothing later. */
class ForecastFrom2020Test {
  private static final Pattern LATER = Pattern.compile("202[1-9]");

  @Test
  void nothingIsForcedAndNoLaterDriverIsLeft(@TempDir Path out) {
    SolvedRun run = new WorldRuns(out, false).variant("view-from-2020+quick", "forecast-2020");

    CsvRows limits = run.table("inputs/regions/limits");
    assertEquals(
        List.of(),
        limits.where("limit", "min_capacity_gw", "min_build_gw_per_year", "min_share").rows());
    assertEquals(
        List.of(),
        limits.where("label", "pace").where("technology", "pv", "onshore", "offshore").rows());
    for (String table : List.of("demand", "carbon_prices", "limits")) {
      for (String source : run.table("inputs/regions/" + table).distinct("source")) {
        assertFalse(LATER.matcher(source).find(), table + ": " + source);
      }
    }
    assertEquals(
        List.of("2020"),
        run.table("inputs/regions/demand").where("source", "Ember").distinct("year"));
    assertEquals(
        List.of("2020"),
        run.table("inputs/regions/fuel_prices")
            .where("fuel", "gas", "black_coal", "oil")
            .distinct("year"));
  }

  @Test
  void theMissIsGivenInTheLastYearThatHasAStatistic() {
    var batteries =
        CsvRows.reference("forecast").where("measure", "Batteries, GW added since 2020").rows();

    assertEquals(
        List.of("", "59.9", "59.9", "59.9 (-50.0%)", "59.9"),
        ForecastFrom2020.beside(year -> year == 2021 ? Double.NaN : 59.85, batteries.get(0)));
  }
}
