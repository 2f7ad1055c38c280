package dev.wright.tools.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.Study;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Technology;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wave's resource on made-up coasts, and its cost in the world case beside the studies. */
class WaveInputsTest {
  private static final Path WORLD = Path.of(".");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'', wave, future-cost-wave, 300",
    "'', wave_moderate, future-cost-wave, 300",
    "wave-floor-low, wave, future-cost-wave-low, 300",
    "wave-floor-high, wave, future-cost-wave-high, 300",
    "'', tidal, future-cost-tidal, 50"
  })
  void theCurveRunsFromThePartsTodayToThePartsAtTheStudysCapacity(
      String scenario, String technology, String name, double gw) {
    Case world = CaseFiles.read(WORLD, scenario).check();
    Study study = Study.run(name);
    double today = study.number("/nodes/1/value").orElseThrow();
    double mature = study.number("/nodes/1/projection").orElseThrow();

    assertThat(onCurves(world, technology, WaveInputsTest::startPrice))
        .isCloseTo(today, within(1.0));
    assertThat(onCurves(world, technology, curve -> curve.smooth().price(gw)))
        .isCloseTo(mature, within(2.0));
    assertThat(onCurves(world, technology, curve -> curve.smooth().price(gw / 2)))
        .isGreaterThan(1.03 * mature);
    Technology plant =
        world.technologies().stream()
            .filter(t -> t.id().equals(technology))
            .findAny()
            .orElseThrow();
    assertThat(plant.fixedOmPerKwYear() + plant.fixedOmShare() * today)
        .isCloseTo(study.number("/nodes/2/value").orElseThrow(), within(1.0));
    assertThat(plant.fixedOmPerKwYear()).isZero();
  }

  @Test
  void theHardDayHasNeapTidesAndTheYearKeepsItsMean() throws IOException {
    write("data/slices", "slice,day,hours", "h,hard,2400", "d,day2,6360");
    write(
        "regions/availability",
        "region,technology,slice,availability",
        "A,tidal,*,0.3",
        "A,pv,*,0.2");
    // 100 days at 0.1 and 265 at 0.465 have a mean of 0.365.
    write(
        "islands/tidal_hourly",
        Stream.concat(
                Stream.of("fleet"),
                IntStream.range(0, 8760).mapToObj(h -> h < 2400 ? "0.1" : "0.465"))
            .toArray(String[]::new));

    new Tides(new Evidence(folder, folder)).shape(folder);

    Facts shaped = Facts.read(folder.resolve("regions/availability.csv"));
    assertThat(shaped.where("slice", "h").value("availability"))
        .isCloseTo(0.3 * 0.1 / 0.365, within(1e-5));
    assertThat(shaped.where("slice", "d").value("availability"))
        .isCloseTo(0.3 * 0.465 / 0.365, within(1e-5));
    assertThat(shaped.where("technology", "pv").value("availability")).isEqualTo(0.2);
  }

  @Test
  void aTierSumsItsCoastsAndTheUnpublishedOnesShareTheRestOfTheWorld() throws IOException {
    var resource = new WaveResource(coasts(1));
    var limits = new LimitRows();
    resource.limit(limits);
    limits.table.write(folder.resolve("limits.csv"));
    Facts gw = Facts.read(folder.resolve("limits.csv"));

    // A tenth is taken, and yield = 0.5 x flux / 100. A has 100 GW at 40 kW/m and 300 GW at 20.
    assertThat(gw.where("region", "A").value("value")).isEqualTo(10 / 0.2 + 30 / 0.1);
    assertThat(resource.yields().get(0).mean()).isCloseTo(40 / 350.0, within(1e-9));
    // B and C share the other 600 GW as 1 to 2.
    assertThat(gw.where("region", "B").value("value")).isEqualTo(20 / 0.05);
    assertThat(gw.where("region", "C").value("value")).isEqualTo(40 / 0.2);
  }

  @Test
  void coastsWithMorePowerThanTheWorldAreRefused() throws IOException {
    Evidence evidence = coasts(0.3);

    assertThatThrownBy(() -> new WaveResource(evidence))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("wave_coasts.csv: the published coasts leave none");
  }

  @Test
  void scalingTheSlicesKeepsWavesShapeAndLeavesTheRest() throws IOException {
    write("data/slices", "slice,day,hours", "a,d,4380", "b,d,4380");
    write("data/technologies", "technology,lifetime_years,firm_share", "wave,25,0.3", "pv,25,0.1");
    write("regions/regions", "region,name", "A,A");
    write("regions/demand", "region,year,demand_twh", "A,2025,1");
    write("regions/load", "region,slice,demand_share", "A,*,0.5");
    write(
        "regions/availability",
        "region,technology,slice,availability",
        "A,wave,a,0.6",
        "A,wave,b,0.2",
        "A,pv,*,0.2");
    write("src/tools/data/assumptions/numbers", "name,value", "wave_slicing_yield,0.4");
    Files.writeString(
        Files.createDirectories(folder.resolve("model")).resolve("model.json"),
        """
        {"name": "A", "currency": "USD", "years": [2025], "end_year": 2025, "discount_rate": 0}""");
    var tiers = List.of(new Yields.Yield("A", "wave", 0.2, ""));
    var slices = new WaveSlices(new Evidence(folder, folder), tiers);

    slices.scale(folder);

    assertThat(slices.forSlicing(tiers).get(0).mean()).isEqualTo(0.4);
    assertThat(Facts.read(folder.resolve("regions/availability.csv")).distinct("availability"))
        .containsExactly("0.3", "0.1", "0.2");
    assertThat(Facts.read(folder.resolve("data/technologies.csv")).distinct("firm_share"))
        .containsExactly("0.15", "0.1");
  }

  private Evidence coasts(double worldTw) throws IOException {
    write(
        "wave/gunn_stock_williams_2012",
        "quantity,value,unit",
        "world wave power 30 nautical miles offshore," + worldTw + ",TW",
        "share,10,%");
    write("wave/sites", "site,mean_power_kw_per_m,mean_rm3_cf", "calm,10,0.1", "rough,40,0.4");
    write(
        "wave/resource",
        "technology,area,quantity,value,value_high,unit",
        "wave,West,available at the shelf edge,876,,TWh/yr",
        "wave,West,recoverable at 15 MW/km,400,,TWh/yr",
        "wave,East,mean power,300,,GW",
        "wave,East,mean flux,10,30,kW/m");
    write("src/tools/data/assumptions/numbers", "name,value", "wave_delivered,0.5");
    write(
        "src/tools/data/assumptions/wave_coasts",
        "region,technology,power_of,power_share,weight,flux_of,flux_like,source",
        "A,wave,West,1,,,rough,x",
        "A,wave,East,1,,East,,x",
        "B,wave,,,1,,calm,x",
        "C,wave,,,2,,rough,x");
    return new Evidence(folder, folder);
  }

  private void write(String name, String... lines) throws IOException {
    Path file = folder.resolve(name + ".csv");
    Files.createDirectories(file.getParent());
    Files.write(file, List.of(lines));
  }

  private static double startPrice(Curve curve) {
    return curve.smooth().price(curve.smooth().start());
  }

  private static double onCurves(Case world, String technology, ToDoubleFunction<Curve> price) {
    return world.curves().stream()
        .flatMapToDouble(
            curve ->
                curve.components().stream()
                    .filter(part -> part.technology().id().equals(technology))
                    .mapToDouble(part -> part.weight() * price.applyAsDouble(curve)))
        .sum();
  }
}
