package dev.wright.hourly;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.TinyCase;
import dev.wright.cli.Invocation;
import dev.wright.hourly.days.RegionSlices;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.Shaper;
import dev.wright.hourly.plan.StoredPlan;
import dev.wright.hourly.plan.StressFindings;
import dev.wright.hourly.series.ClockOptions;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import dev.wright.hourly.series.SeriesSource;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlicingTest {
  @TempDir Path dir;

  private TinyCase cheapRenewables() {
    return new TinyCase(dir.resolve("case"))
        .settings("[2020]", 2020, "'unserved_cost_per_mwh': 10000, 'reserve_margin': 0.1")
        .with(
            "data/technologies.csv",
            "technology,lifetime_years,fixed_om_per_kw_year,fuel,efficiency,storage_hours,firm_share",
            "gas,10,60,gas,0.5,,1",
            "pv,10,40,,,,",
            "wind,10,120,,,,",
            "battery,10,70,,0.85,4,1")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability,source",
            "*,gas,*,1,Mine",
            "*,pv,*,0.17,Atlas",
            "*,wind,*,0.35,",
            "*,battery,*,1,")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "gas,0.2")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "*,gas,2020,60");
  }

  private Path slices(Path series, String name, Object... options) {
    List<Object> words =
        new ArrayList<>(
            List.of("slices", series, "--case", dir.resolve("case"), "--out", dir.resolve(name)));
    words.addAll(List.of(options));
    Invocation made = wright(words.toArray());
    assertThat(made.exit()).as(made.err()).isZero();
    return dir.resolve(name).resolve("slices.json");
  }

  private StressFindings solveAndStress(Path scenario, Path series, String name) {
    Invocation run =
        wright("run", scenario, "--case", dir.resolve("case"), "--out", dir.resolve(name));
    assertThat(run.exit()).as(run.err()).isZero();
    return Stress.run(
        new PlanYear(StoredPlan.open(dir.resolve(name)), 2020),
        HourlySeries.read(List.of(SeriesSource.of(series)), ClockOptions.NONE),
        false,
        done -> {});
  }

  @Test
  void aPlanOnCorrectedSlicesHoldsInTheHoursWherePlainMeansFlatterIt() throws IOException {
    cheapRenewables();
    Path series = MadeUpYear.write(dir.resolve("series.csv"), "A");

    StressFindings plain = solveAndStress(slices(series, "plain", "--plain"), series, "first");
    StressFindings aimed =
        solveAndStress(slices(series, "aimed", "--fleets", dir.resolve("first")), series, "second");

    assertThat(plain.total(RegionStress::fossilTwh).difference() / 8.76).isGreaterThan(0.01);
    assertThat(aimed.total(RegionStress::fossilTwh).difference() / 8.76).isCloseTo(0, within(0.01));
    assertThat(aimed.total(RegionStress::unservedTwh).hours() / 8.76).isLessThan(1e-4);
  }

  @Test
  void tablesDropIntoTheCaseWithItsMeansAndLinkedRegionsShareTheirHours() throws IOException {
    cheapRenewables()
        .with("regions/regions.csv", "region,name", "A,A", "B,B", "C,C")
        .with("regions/demand.csv", "region,year,demand_twh", "*,2020,8.76")
        .with("regions/load.csv", "region,slice,demand_share", "*,year,1")
        .with("regions/links.csv", "from,to,existing_gw", "A,C,1");
    Path scenario =
        slices(
            MadeUpYear.write(dir.resolve("series.csv"), "A", "B", "C"),
            "days",
            "--days",
            3,
            "--steps",
            3);

    CaseFiles patched = CaseFiles.read(dir.resolve("case"), scenario.toString());
    Case made = patched.check();
    assertThat(made.slices()).hasSize(9);
    assertThat(made.regions().get(0).hours())
        .isEqualTo(made.regions().get(2).hours())
        .isNotEqualTo(made.regions().get(1).hours());
    for (Region region : made.regions()) {
      assertThat(
              region.plants().stream()
                  .mapToDouble(plant -> Shaper.meanAvailability(region, plant))
                  .toArray())
          .containsExactly(new double[] {1, 0.17, 0.35, 1}, within(1e-6));
    }
    assertThat(made.technologies().get(0).firmShare()).isEqualTo(1);
    assertThat(made.technologies().get(3).firmShare()).isStrictlyBetween(0.0, 1.0);
    assertThat(Files.readString(dir.resolve("days/regions/availability.csv")))
        .contains("*,gas,*,1,Mine", "series.csv (shape); Atlas (mean)");
    for (String file :
        List.of(
            "data/slices.csv",
            "data/technologies.csv",
            "regions/load.csv",
            "regions/availability.csv")) {
      Files.copy(
          dir.resolve("days").resolve(file),
          dir.resolve("case").resolve(file),
          StandardCopyOption.REPLACE_EXISTING);
    }
    assertThat(CaseFiles.read(dir.resolve("case"), "").hash()).isEqualTo(patched.hash());
  }

  @ParameterizedTest
  @CsvSource({"1,1,true", "2,24,false", "4,3,true", "365,1,false"})
  void everySeriesKeepsItsMeanAndItsRange(int days, int steps, boolean corrected) {
    MadeUpYear year = MadeUpYear.of(3);
    RegionSlices made = of(year, new SliceRecipe(days, steps, false, corrected)).regions().get(0);

    assertThat(made.hours()).hasSize(days * steps);
    assertThat(Hours.sum(made.hours())).isCloseTo(Hours.A_YEAR, within(1e-6));
    assertThat(Hours.dot(made.hours(), 0, made.load(), 0, 0, days * steps))
        .isCloseTo(Hours.A_YEAR, within(1e-6));
    double[] wind = made.availability().getOrDefault("wind_onshore", new double[0]);
    assertThat(Hours.dot(made.hours(), 0, wind, 0, 0, days * steps))
        .isCloseTo(Hours.sum(year.wind()), within(1e-6));
    assertThat(Arrays.stream(wind).boxed())
        .allMatch(value -> value >= 0 && value <= Arrays.stream(year.wind()).max().orElseThrow());
  }

  @Test
  void aDarkCalmSpellIsKept() {
    MadeUpYear year = MadeUpYear.of(3);
    Arrays.fill(year.wind(), 240, 336, 0.001);
    Arrays.fill(year.pv(), 240, 336, 0);

    SliceSet made = of(year, new SliceRecipe(4, 4, false, true));

    assertThat(made.regions().get(0).availability().get("wind_onshore"))
        .startsWith(new double[] {0, 0, 0, 0}, within(0.02));
    assertThat(made.firmShares().get("pv")).isLessThan(0.02);
  }

  @Test
  void regionsWithTheSameHoursEachKeepTheirOwnHardSpell() {
    Map<SeriesName, double[]> series = new LinkedHashMap<>();
    for (int r = 0; r < 2; r++) {
      MadeUpYear year = MadeUpYear.of(3 + r);
      Arrays.fill(year.wind(), 240 + 8000 * r, 360 + 8000 * r, 0.001);
      Arrays.fill(year.pv(), 240 + 8000 * r, 360 + 8000 * r, 0);
      series.put(new SeriesName("R" + r, "load"), year.load());
      series.put(new SeriesName("R" + r, "pv"), year.pv());
      series.put(new SeriesName("R" + r, "wind_onshore"), year.wind());
    }

    List<RegionSlices> made =
        Slicing.ofSeries(new HourlySeries(series), new SliceRecipe(4, 2, true, false), done -> {})
            .regions();

    assertThat(made.get(0).hours()).containsExactly(made.get(1).hours());
    for (RegionSlices region : made) {
      double[] wind = region.availability().getOrDefault("wind_onshore", new double[0]);
      assertThat(wind).startsWith(new double[] {0.001, 0.001}, within(1e-6));
      assertThat(Hours.dot(region.hours(), 0, region.load(), 0, 0, 8))
          .isCloseTo(Hours.A_YEAR, within(1e-6));
    }
  }

  @Test
  void steadyOutputIsFirmInFull() {
    MadeUpYear year = MadeUpYear.of(3);
    Arrays.fill(year.wind(), 0.4);
    assertThat(of(year, new SliceRecipe(1, 1, false, false)).firmShares().get("wind_onshore"))
        .isCloseTo(0.4, within(1e-3));
  }

  @Test
  void refusesAnImpossibleCount() throws IOException {
    Path series = MadeUpYear.write(dir.resolve("series.csv"), "Here");
    Invocation refused = wright("slices", series, "--steps", 25, "--out", dir.resolve("out"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--steps from 1 to 24");
  }

  private static SliceSet of(MadeUpYear year, SliceRecipe recipe) {
    Map<SeriesName, double[]> series =
        Map.of(
            new SeriesName("A", "load"),
            year.load(),
            new SeriesName("A", "pv"),
            year.pv(),
            new SeriesName("A", "wind_onshore"),
            year.wind());
    return Slicing.ofSeries(new HourlySeries(series), recipe, done -> {});
  }
}
