package dev.wright.hourly;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.TinyCase;
import dev.wright.cli.Invocation;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.Shaper;
import dev.wright.hourly.plan.StoredPlan;
import dev.wright.hourly.plan.StressFindings;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StressTest {
  private static final Path OLD_RESULT = Path.of("src/test/resources/format-1/result");

  @TempDir Path dir;

  private Path run(Path folder) {
    Path result = dir.resolve("result");
    Invocation run = wright("run", "--case", folder, "--out", result, "--solver", "search");
    assertThat(run.exit()).as(run.err()).isZero();
    return result;
  }

  private static double[] hours(IntToDoubleFunction value) {
    return IntStream.range(0, Hours.A_YEAR).mapToDouble(value).toArray();
  }

  /** A load of 1 GW, with 2 GW of PV at 0.5 and 0.75 GW of gas, none of which can grow. */
  private TinyCase sunAndGas() {
    return new TinyCase(dir.resolve("case"))
        .settings("[2020]", 2020, "'unserved_cost_per_mwh': 1000")
        .technologies(
            "lifetime_years,fuel,efficiency,groups", "panels,10,,,solar", "gas,10,gas,0.5,")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            "A,panels,*,0.5",
            "A,gas,*,1")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "gas,0.2")
        .with("regions/fuel_prices.csv", "region,fuel,year,price_per_mwh", "A,gas,2020,20")
        .with(
            "regions/existing.csv",
            "region,technology,year,capacity_gw",
            "A,panels,2020,2",
            "A,gas,2020,0.75")
        .limits("A,all,max_build_gw_per_year,2020,0");
  }

  private Path dayAndNight() throws IOException {
    return Files.writeString(
        dir.resolve("series.csv"),
        IntStream.range(0, Hours.A_YEAR)
            .mapToObj(t -> t + ",7," + (t % 24 < 12 ? 0.25 : 0))
            .collect(Collectors.joining("\n", "hour,load,pv\n", "")));
  }

  @Test
  void findsTheNightsThatOneSliceHides() throws IOException {
    sunAndGas();
    Path out = dir.resolve("out");

    Invocation stress =
        wright("stress", run(dir.resolve("case")), "--hourly", dayAndNight(), "--out", out);

    // By day PV gives 2 GW, of which half is curtailed. By night gas gives 0.75 and 0.25 is short.
    assertThat(stress.out())
        .as(stress.err())
        .contains("Shaped by pv: panels.", "A is short in 4380 hours");
    String[] cells = Files.readAllLines(out.resolve("regions.csv")).get(1).split(",", -1);
    assertThat(IntStream.range(2, 13).mapToDouble(i -> Double.parseDouble(cells[i])).toArray())
        .containsExactly(
            new double[] {8.76, 0, 1.095, 4380, 0.25, 0, 3.285, 0, 1.314, 0, 4.38}, within(1e-4));
    assertThat(Files.readString(out.resolve("technologies.csv")))
        .containsPattern("A,gas,2020,generated,0.75,0,3.285,0,0,,(1000|999.99)");
    assertThat(Files.readAllLines(out.resolve("hours.csv")))
        .hasSize(Hours.A_YEAR + 1)
        .contains("A,12,1,1,0.75,0,0,0,0,0,0.25,1000");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("the worst week", "load duration", "price duration");
  }

  @Test
  void takesTheSeriesOwnLevelsIfAsked() throws IOException {
    sunAndGas();
    wright(
        "stress",
        run(dir.resolve("case")),
        "--hourly",
        dayAndNight(),
        "--levels",
        "--out",
        dir.resolve("out"));
    assertThat(Files.readString(dir.resolve("out/shapes.csv"))).contains("A,panels,pv,0.125,");
  }

  /** With hours that only repeat a case's one slice, every yearly rule must give the plan back. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "all-levers-1",
        "all-levers-2",
        "hydrogen",
        "trade",
        "carbon-budget",
        "group-limits",
        "priced-limits"
      })
  void hoursThatEqualTheSlicesGiveThePlanBack(String name) throws IOException {
    Path folder = dir.resolve("case");
    CaseFiles files = CaseFiles.read(Path.of("src/test/resources/levers", name), "");
    files.writeTo(folder);
    StringBuilder availability = new StringBuilder("region,technology,slice,availability\n");
    Map<SeriesName, double[]> series = new HashMap<>();
    for (Region region : files.check().regions()) {
      series.put(new SeriesName(region.id(), SeriesName.LOAD), hours(t -> 1));
      for (Plant plant : region.plants()) {
        availability.append(
            region.id()
                + ","
                + plant.technology().id()
                + ",*,"
                + Shaper.meanAvailability(region, plant)
                + "\n");
      }
    }
    Files.writeString(folder.resolve("regions/availability.csv"), availability);
    Files.writeString(folder.resolve("data/slices.csv"), "slice,day,hours\nall,d,8760\n");
    Files.writeString(folder.resolve("regions/load.csv"), "region,slice,demand_share\n*,all,1\n");
    StoredPlan plan = StoredPlan.open(run(folder));

    StressFindings found =
        Stress.run(
            new PlanYear(plan, plan.years().get(plan.years().size() - 2)),
            new HourlySeries(series),
            false,
            done -> {});

    assertThat(found.warnings()).isEmpty();
    double near = 1e-3 * found.demandTwh();
    assertThat(found.total(RegionStress::fossilTwh).difference()).isCloseTo(0, within(near));
    assertThat(found.total(RegionStress::emissionsMt).difference()).isCloseTo(0, within(near));
    assertThat(found.total(RegionStress::unservedTwh).difference()).isCloseTo(0, within(near));
  }

  @Test
  void aYearlyLimitHolds() throws IOException {
    sunAndGas().limits("A,all,max_build_gw_per_year,2020,0", "A,gas,max_capacity_factor,2020,0.2");
    wright(
        "stress", run(dir.resolve("case")), "--hourly", dayAndNight(), "--out", dir.resolve("out"));
    assertThat(Files.readString(dir.resolve("out/technologies.csv")))
        .contains("A,gas,2020,generated,0.75,0,1.314,");
  }

  @Test
  void opensAResultOfTheFirstRelease() throws IOException {
    String region = StoredPlan.open(OLD_RESULT).input().regions().get(0).id();
    Invocation stress =
        wright(
            "stress",
            OLD_RESULT,
            "--hourly",
            MadeUpYear.write(dir.resolve("a.csv"), region),
            "--out",
            dir.resolve("out"));
    assertThat(stress.out()).as(stress.err()).contains("Unabated fossil generation is");
  }

  @Test
  void refusesWhatItCannotUse() throws IOException {
    sunAndGas();
    Path result = run(dir.resolve("case"));
    Path series = dayAndNight();
    Path out = dir.resolve("out");
    Map.of(
            "not a result", wright("stress", dir, "--hourly", series, "--out", out),
            "no plan for 2031. Choose from: 2020",
                wright("stress", result, "--hourly", series, "--year", 2031, "--out", out),
            "no load for A",
                wright(
                    "stress",
                    result,
                    "--hourly",
                    MadeUpYear.write(dir.resolve("b.csv"), "X", "Y"),
                    "--out",
                    out),
            "is no zone",
                wright("stress", result, "--hourly", series, "--time-zone", "Berlin", "--out", out),
            "would replace", wright("stress", result, "--hourly", series, "--out", result))
        .forEach(
            (words, refused) -> {
              assertThat(refused.err()).contains(words);
              assertThat(refused.exit()).isEqualTo(2);
            });
    assertThat(out).doesNotExist();
    assertThat(result.resolve("capacity.csv")).exists();
  }
}
