package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wright.TinyCase;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.report.Conversion;
import dev.wright.report.RangeReport;
import dev.wright.solve.range.CapacityQuestion;
import dev.wright.solve.range.CapacityRanges;
import dev.wright.solve.range.CapacityRanges.Answer;
import dev.wright.solve.range.CapacityRanges.Proof;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Ranges with no learning, beside answers that are worked out with no LP and no formulation. */
class ExactRangeTest {
  private static final double WIND_PER_KW_YEAR = 130;
  private static final double GAS_PER_KW_YEAR = 50;

  @TempDir Path dir;

  /** Wind beside gas, which covers the highest net load. Each slice is as long as the others. */
  private record Island(List<Double> loadGw, List<Double> wind, double gasPerMwh) {
    static Island of(Random random, int slices) {
      double size = Math.pow(10, 3 * random.nextDouble() - 1);
      return new Island(
          random.doubles(slices, 0.5 * size, size).boxed().toList(),
          random.doubles(slices, 0.05, 0.7).boxed().toList(),
          20 + 50 * random.nextDouble());
    }

    double million(double windGw) {
      double peakGw = 0;
      double twh = 0;
      for (int s = 0; s < wind.size(); s++) {
        double gasGw = Math.max(0, loadGw.get(s) - windGw * wind.get(s));
        peakGw = Math.max(peakGw, gasGw);
        twh += 8.76 * gasGw / wind.size();
      }
      return WIND_PER_KW_YEAR * windGw + GAS_PER_KW_YEAR * peakGw + gasPerMwh * twh;
    }

    /** The cheapest amount of wind if each GW is paid so much. The cost is convex in it. */
    double windGw(double paid) {
      double low = 0;
      double high = 1e4;
      for (int step = 0; step < 90; step++) {
        double third = (high - low) / 3;
        if (million(low + third) + paid * third <= million(high - third)) {
          high -= third;
        } else {
          low += third;
        }
      }
      return low;
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSmallCasesRangeIsExact(int seed) {
    assertExact(seed, 1 + seed % 3, 1 + seed % 5, 1e-6);
  }

  /** These have too many columns for one LP. */
  @ParameterizedTest
  @CsvSource({"1", "2"})
  void soIsALargeCases(int seed) {
    assertExact(seed, 40, 160, 5e-5);
  }

  /** Each GW of wind costs 1,700 and saves 1,601.6, and 2% of the cost is 80.08. */
  @Test
  void aNearlyCompetitivePlantHasAWideRange() {
    CapacityRanges ranges = wind(Path.of("src/test/resources/faults/range-too-narrow"), 0.02);
    assertThat(ranges.answers().get(0).most().gw()).isCloseTo(80.08 / 98.4, within(1e-6));
    assertThat(report(ranges).findings().get(0)).contains("between 0 and 0.814 GW");
    assertThat(report(ranges).caveat()).startsWith("Exact");
  }

  @Test
  void aVeryCheapPlantHasNoHiddenCeiling() {
    new TinyCase(dir)
        .technologies(
            "lifetime_years,fixed_om_per_kw_year,variable_om_per_mwh",
            "gas,10,100,0",
            "wind,10,0.001,900");
    assertThat(wind(dir, 0.01).answers().get(0).most().gw()).isCloseTo(1000, within(1e-4));
  }

  @Test
  void aPlantThatCostsNothingHasNoUpperEnd(@TempDir Path out) throws IOException {
    new TinyCase(dir).technologies("lifetime_years,variable_om_per_mwh", "gas,10,10", "wind,10,20");
    RangeReport report = report(wind(dir, 0.01));
    report.write(out);
    assertThat(report.findings().get(0)).contains("at least 0 GW, with no upper end");
    assertThat(out.resolve("ranges.csv"))
        .content()
        .contains("wind,World,2020,0.01,0,0,,", "no upper end");
  }

  private void assertExact(int seed, int regions, int slices, double tolerance) {
    Random random = new Random(seed * 7919L + 1);
    List<Island> islands =
        IntStream.range(0, regions).mapToObj(r -> Island.of(random, slices)).toList();
    double share = Math.pow(10, -1 - 2 * random.nextDouble());
    write(islands);

    CapacityRanges ranges = wind(dir, share);

    Answer answer = ranges.answers().get(0);
    double most = end(islands, share, WIND_PER_KW_YEAR);
    assertThat(answer.most().gw()).isCloseTo(most, within(tolerance * (1 + most)));
    assertThat(answer.least().gw())
        .isCloseTo(end(islands, share, -1e4), within(tolerance * (1 + most)));
    assertThat(answer.proof()).isEqualTo(Proof.EXACT);
    assertThat(report(ranges).caveat()).startsWith("Exact");
  }

  /** Bisects the payment for wind at which the allowance runs out, and spends the rest at it. */
  private static double end(List<Island> islands, double share, double furthestPayment) {
    double allowed = (1 + share) * million(islands, 0);
    if (furthestPayment < 0 && million(islands, furthestPayment) <= allowed) {
      return 0;
    }
    double inside = 0;
    double outside = furthestPayment;
    for (int step = 0; step < 45; step++) {
      double paid = (inside + outside) / 2;
      if (million(islands, paid) <= allowed) {
        inside = paid;
      } else {
        outside = paid;
      }
    }
    double paid = inside;
    return islands.stream().mapToDouble(island -> island.windGw(paid)).sum()
        + (allowed - million(islands, paid)) / paid;
  }

  private static double million(List<Island> islands, double paid) {
    return islands.stream().mapToDouble(island -> island.million(island.windGw(paid))).sum();
  }

  private void write(List<Island> islands) {
    int slices = islands.get(0).wind().size();
    List<String> regions = new ArrayList<>(List.of("region"));
    List<String> demand = new ArrayList<>(List.of("region,year,demand_twh"));
    List<String> load = new ArrayList<>(List.of("region,slice,demand_share"));
    List<String> prices = new ArrayList<>(List.of("region,fuel,year,price_per_mwh"));
    List<String> availability =
        new ArrayList<>(List.of("region,technology,slice,availability", "*,gas,*,1"));
    for (Island island : islands) {
      String id = "R" + regions.size();
      double allGw = island.loadGw().stream().mapToDouble(gw -> gw).sum();
      regions.add(id);
      demand.add(id + ",2020," + 8.76 * allGw / slices);
      prices.add(id + ",gas,2020," + island.gasPerMwh());
      for (int s = 0; s < slices; s++) {
        load.add(id + ",s" + s + "," + island.loadGw().get(s) / allGw);
        availability.add(id + ",wind,s" + s + "," + island.wind().get(s));
      }
    }
    new TinyCase(dir)
        .technologies(
            "lifetime_years,fixed_om_per_kw_year,fuel,efficiency",
            "gas,10," + GAS_PER_KW_YEAR + ",gas,1",
            "wind,10," + WIND_PER_KW_YEAR + ",,")
        .with("data/fuels.csv", "fuel,co2_t_per_mwh", "gas,0")
        .with(
            "data/slices.csv",
            "slice,day,hours",
            IntStream.range(0, slices)
                .mapToObj(s -> "s" + s + ",d," + 8760.0 / slices)
                .collect(Collectors.joining("\n")))
        .with("regions/regions.csv", String.join("\n", regions))
        .with("regions/demand.csv", String.join("\n", demand))
        .with("regions/load.csv", String.join("\n", load))
        .with("regions/fuel_prices.csv", String.join("\n", prices))
        .with("regions/availability.csv", String.join("\n", availability));
  }

  private static CapacityRanges wind(Path folder, double share) {
    Case input = CaseFiles.read(folder, "").check();
    Area world = new Area("World", IntStream.range(0, input.regions().size()).boxed().toList());
    return CapacityRanges.find(
        input,
        SolverConfig.find("default", folder),
        List.of(),
        List.of(new CapacityQuestion("wind", Set.of("wind"), world, 2020)),
        share,
        new Deadline(Double.POSITIVE_INFINITY, () -> false),
        at -> {});
  }

  /** It audits each end. */
  private static RangeReport report(CapacityRanges ranges) {
    return new RangeReport(
        ranges, "", Conversion.of(ranges.solution().input().settings().currency(), null));
  }
}
