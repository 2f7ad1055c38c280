package dev.wright.solve;

import dev.wright.economics.LearningCurve;
import dev.wright.input.model.Adjustment;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Fuel;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;

/**
 * Seeded small cases with lock-in: gas is the incumbent, wave and tidal compete to replace it, and
 * PV and batteries need each other. Every other rule is switched on or off at random.
 */
public final class RandomCase {
  /** From this seed on, building is priced in tiers of pace, and wave and tidal share theirs. */
  static final int FIRST_PACED = 100;

  /** From this seed on there are adjustment costs instead, and the rules of a real grid. */
  static final int FIRST_ADJUSTED = 1000;

  /** From this seed on, regions also trade with places outside the case. */
  static final int FIRST_TRADING = 2000;

  private final Random random;
  private final boolean adjusted;
  private final boolean trading;
  private final double extraLearning;

  private final boolean paced;
  private Optional<Adjustment> marine = Optional.empty();

  private RandomCase(int seed, double extraLearning) {
    adjusted = seed >= FIRST_ADJUSTED;
    trading = seed >= FIRST_TRADING;
    paced = seed >= FIRST_PACED && !adjusted;
    random = new Random(seed * 7919L + 13);
    random.nextLong();
    this.extraLearning = extraLearning;
  }

  public static Case of(int seed) {
    return of(seed, 0);
  }

  /** The same case with every learning rate this much higher. */
  static Case of(int seed, double extraLearning) {
    return new RandomCase(seed, extraLearning).build();
  }

  private Case build() {
    Technology gas = technology("gas", Optional.of(new Fuel("gas", 0.2, 0)), 0.5, 0.95, 0, 200);
    Technology wave = technology("wave", Optional.empty(), 1, 0.2, 0, 0);
    Technology tidal = technology("tidal", Optional.empty(), 1, 0.2, 0, 0);
    Technology pv = technology("pv", Optional.empty(), 1, 0, 0, 0);
    Technology battery = technology("battery", Optional.empty(), 0.87, 0.7, 6, 0);
    List<Curve> curves = new ArrayList<>();
    curves.add(curve("wave", false, 0.05, 9000, List.of(part(wave, 1))));
    curves.add(curve("tidal", false, 0.1, 7500, List.of(part(tidal, 1))));
    curves.add(curve("pv", random.nextBoolean(), 0.5, 2600, List.of(part(pv, 1))));
    curves.add(curve("cells", false, 1, 500, List.of(part(battery, 6))));
    if (random.nextInt(3) == 0) {
      curves.add(
          curve(
              "mooring", random.nextBoolean(), 0.3, 900, List.of(part(wave, 1), part(tidal, 0.6))));
    }
    List<Region> regions = new ArrayList<>();
    for (int r = random.nextInt(3) == 0 ? 1 : 2; r > 0; r--) {
      regions.add(region("R" + r, gas, wave, tidal, pv, battery));
    }
    List<Slice> slices =
        List.of(
            new Slice("night", "d", 3650, 24),
            new Slice("noon", "d", 2920, 24),
            new Slice("evening", "d", 2190, 24));
    return new Case(
        settings(),
        slices,
        List.of(gas, wave, tidal, pv, battery),
        curves,
        regions,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private Settings settings() {
    int second = 2022 + random.nextInt(8);
    List<Integer> years = List.of(2021, second, second + 5 + random.nextInt(10));
    return new Settings(
        "random",
        "USD",
        years,
        2060,
        random.nextInt(8) == 0 ? 0 : between(0.02, 0.08),
        2060,
        random.nextBoolean() ? OptionalDouble.of(0.1) : OptionalDouble.empty(),
        OptionalDouble.of(3000),
        random.nextBoolean() ? Optional.of(new Settings.Growth(1.55, 3)) : Optional.empty(),
        random.nextBoolean()
            ? List.of(
                new Settings.PenaltyTier(1 / 3.0, 0.03), new Settings.PenaltyTier(2 / 3.0, 0.08))
            : List.of(),
        OptionalInt.empty(),
        adjusted ? OptionalInt.of(2022) : OptionalInt.empty(),
        false,
        adjusted ? OptionalDouble.of(between(0.01, 0.1)) : OptionalDouble.empty(),
        adjusted,
        adjusted ? between(0, 40) : 0);
  }

  private Region region(
      String id,
      Technology gas,
      Technology wave,
      Technology tidal,
      Technology pv,
      Technology battery) {
    double twh = between(60, 200);
    marine = adjustment("marine");
    double sun = between(0.55, 0.8);
    List<Plant> plants =
        List.of(
            new Plant(
                gas,
                List.of(0.9, 0.9, 0.9),
                path(900, 900),
                path(twh / 7, 0),
                path(between(15, 35), 30),
                List.of(),
                adjustment("gas")),
            plant(wave, between(0.3, 0.5), between(0.3, 0.5), between(0.3, 0.5)),
            plant(tidal, between(0.3, 0.5), between(0.3, 0.5), between(0.3, 0.5)),
            plant(pv, 0, sun, sun / 8),
            plant(battery, 1, 1, 1));
    List<Limit> limits = new ArrayList<>();
    for (Limit limit :
        List.of(
            new Limit(
                "wave",
                false,
                Limit.Quantity.CAPACITY_GW,
                "",
                path(between(5, 30), 40),
                Integer.MAX_VALUE,
                TimeSeries.ZERO),
            new Limit(
                "tidal",
                true,
                Limit.Quantity.CAPACITY_GW,
                "",
                path(0.2, between(0, 2)),
                Integer.MAX_VALUE,
                TimeSeries.ZERO),
            new Limit(
                "pv",
                false,
                Limit.Quantity.BUILD_GW_PER_YEAR,
                "",
                path(between(1, 6), 8),
                Integer.MAX_VALUE,
                TimeSeries.ZERO),
            new Limit(
                "battery",
                true,
                Limit.Quantity.BUILD_GW_PER_YEAR,
                "",
                path(0.05, 0.1),
                Integer.MAX_VALUE,
                TimeSeries.ZERO))) {
      if (random.nextInt(4) == 0) {
        limits.add(limit);
      }
    }
    if (paced) {
      List.of("marine", "pv", "battery").forEach(subject -> limits.addAll(tiersOfPace(subject)));
    }
    return new Region(
        id,
        id,
        List.of(3650.0, 2920.0, 2190.0),
        path(twh, 2 * twh),
        List.of(0.33, 0.37, 0.3),
        trading ? path((id.hashCode() % 3 - 1) * twh / 10, twh / 20) : TimeSeries.ZERO,
        adjusted ? OptionalDouble.of(0.15) : OptionalDouble.empty(),
        path(0, between(0, 150)),
        Map.of(),
        plants,
        List.of(),
        limits);
  }

  /** Up to three tiers, cheap or dear, of which the last may be hard and the first may end. */
  private List<Limit> tiersOfPace(String subject) {
    List<Limit> tiers = new ArrayList<>();
    double gw = between(0.05, 0.6);
    for (int tier = random.nextInt(4); tier > 0; tier--) {
      double premium = Math.exp(between(3, 8));
      tiers.add(
          new Limit(
              subject,
              false,
              Limit.Quantity.BUILD_GW_PER_YEAR,
              "tier " + tier,
              path(gw, 2 * gw),
              tier > 1 && random.nextInt(4) == 0 ? 2030 : Integer.MAX_VALUE,
              tier == 1 && random.nextBoolean() ? TimeSeries.ZERO : path(premium, premium)));
      gw *= between(1.5, 4);
    }
    return tiers;
  }

  private Plant plant(Technology technology, double night, double noon, double evening) {
    double capex = between(100, 500);
    return new Plant(
        technology,
        List.of(night, noon, evening),
        path(capex, capex),
        TimeSeries.ZERO,
        TimeSeries.ZERO,
        List.of(),
        List.of("wave", "tidal").contains(technology.id()) ? marine : adjustment(technology.id()));
  }

  private Optional<Adjustment> adjustment(String subject) {
    if (!adjusted || random.nextInt(5) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Adjustment(
            subject,
            random.nextBoolean() ? 0 : 2022,
            OptionalDouble.of(between(100, 1500)),
            random.nextInt(3) * between(0, 4),
            random.nextInt(3) * between(0, 2),
            between(0.02, 0.3),
            between(0, 0.01),
            random.nextBoolean() ? OptionalDouble.of(between(0, 1)) : OptionalDouble.empty()));
  }

  private Technology technology(
      String id, Optional<Fuel> fuel, double efficiency, double firm, double hours, double freeGw) {
    return new Technology(
        id,
        paced && List.of("wave", "tidal").contains(id)
            ? List.of("marine")
            : adjusted && id.equals("pv") ? List.of("variable") : List.of(),
        12 + random.nextInt(25),
        random.nextInt(3),
        between(5, 30),
        0,
        0,
        fuel,
        efficiency,
        0,
        firm,
        hours,
        OptionalDouble.empty(),
        freeGw > 0 ? OptionalDouble.of(freeGw) : OptionalDouble.empty(),
        Optional.empty());
  }

  private Curve curve(
      String id, boolean local, double startGw, double cost, List<Curve.Component> components) {
    double rate = between(0.1, 0.24) + extraLearning;
    LearningCurve smooth = LearningCurve.of(startGw, cost * between(0.7, 1.4), rate);
    smooth = random.nextInt(4) == 0 ? smooth.withSecondStage(10, rate / 2) : smooth;
    smooth = random.nextInt(4) == 0 ? smooth.withFloor(cost / 6) : smooth;
    List<Curve.Innovation> innovations =
        random.nextInt(8) == 0 ? List.of(new Curve.Innovation(2028, 0.25, 5, 50, 4)) : List.of();
    return new Curve(
        id,
        local,
        smooth,
        Map.of(),
        OptionalDouble.of(150 * components.get(0).weight()),
        OptionalInt.of(3 + random.nextInt(3)),
        List.of(),
        components,
        innovations,
        TimeSeries.ZERO,
        TimeSeries.ZERO);
  }

  private static Curve.Component part(Technology technology, double weight) {
    return new Curve.Component(technology, weight);
  }

  private static TimeSeries path(double in2020, double in2045) {
    return new TimeSeries(
        List.of(new TimeSeries.Point(2020, in2020, ""), new TimeSeries.Point(2045, in2045, "")));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
