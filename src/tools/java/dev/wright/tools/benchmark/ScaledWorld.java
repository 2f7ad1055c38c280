package dev.wright.tools.benchmark;

import dev.wright.economics.LearningCurve;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Slice;
import dev.wright.input.model.TimeSeries;
import dev.wright.results.Results;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Solves and audits a larger version of the world. Arguments: scenario, what to enlarge, threads.
 */
public final class ScaledWorld {
  private static final int TIMES = 10;

  private ScaledWorld() {}

  public static void main(String[] args) {
    Case given = CaseFiles.read(Path.of("."), args[0]).check();
    Case input =
        switch (args[1]) {
          case "regions" -> moreRegions(given);
          case "slices" -> moreSlices(given);
          default -> given;
        };
    SolverConfig config =
        SolverConfig.find("default", Path.of(".")).withThreads(Integer.parseInt(args[2]));
    new Results(Solver.solve(input, SolveOptions.of(config)))
        .solution().history().stream()
            .filter(at -> Double.isFinite(at.gap()))
            .forEach(
                at ->
                    System.out.printf(
                        Locale.ROOT,
                        "%f,%s,%f,%f,%n",
                        at.seconds(),
                        at.phase(),
                        at.costMillion(),
                        at.boundMillion()));
  }

  /** Ten worlds with different demands, on global curves that start ten times as far on. */
  private static Case moreRegions(Case input) {
    List<Region> regions = new ArrayList<>();
    for (int copy = 0; copy < TIMES; copy++) {
      for (Region r : input.regions()) {
        double factor = 1 + 0.01 * copy;
        TimeSeries demand =
            new TimeSeries(
                r.demandTwh().points().stream()
                    .map(
                        p ->
                            new TimeSeries.Point(
                                p.year(), p.value() * (p.year() > 2025 ? factor : 1), ""))
                    .toList());
        regions.add(
            new Region(
                r.id() + copy,
                r.name(),
                r.hours(),
                demand,
                r.demandShare(),
                r.netImportsTwh(),
                r.reserveMargin(),
                r.carbonPricePerT(),
                r.costOfCapital(),
                r.plants(),
                r.fuels(),
                r.limits()));
      }
    }
    List<Curve> curves = new ArrayList<>();
    for (Curve c : input.curves()) {
      Map<String, LearningCurve> starts = new HashMap<>();
      c.localStarts()
          .forEach(
              (region, start) ->
                  IntStream.range(0, TIMES).forEach(copy -> starts.put(region + copy, start)));
      LearningCurve s = c.smooth();
      LearningCurve smooth =
          c.local()
              ? s
              : new LearningCurve(
                  TIMES * s.start(),
                  s.startPrice(),
                  s.rate(),
                  TIMES * s.transition(),
                  s.laterRate(),
                  s.floor());
      curves.add(
          new Curve(
              c.id(),
              c.local(),
              smooth,
              starts,
              c.maxGw(),
              c.steps(),
              c.breakpointsGw(),
              c.components(),
              c.innovations(),
              c.outsideGw(),
              c.referencePricePerKw()));
    }
    return new Case(
        input.settings(),
        input.slices(),
        input.technologies(),
        curves,
        regions,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  /** Ten versions of each day, with load and weather up to 4.5% either side of the original. */
  private static Case moreSlices(Case input) {
    List<Slice> slices = new ArrayList<>();
    for (int copy = 0; copy < TIMES; copy++) {
      for (Slice slice : input.slices()) {
        slices.add(
            new Slice(
                slice.id() + copy, slice.day() + copy, slice.hours() / TIMES, slice.cycleHours()));
      }
    }
    List<Region> regions = new ArrayList<>();
    for (Region r : input.regions()) {
      List<Plant> plants = new ArrayList<>();
      for (Plant p : r.plants()) {
        boolean weather = p.availability().stream().distinct().count() > 1;
        plants.add(
            new Plant(
                p.technology(),
                spread(p.availability(), 1, weather ? 0.01 : 0, 3).stream()
                    .map(share -> Math.min(1, share))
                    .toList(),
                p.capexPerKw(),
                p.existingGw(),
                p.fuelPricePerMwh(),
                p.subsidies(),
                p.adjustment()));
      }
      regions.add(
          new Region(
              r.id(),
              r.name(),
              spread(r.hours(), 1.0 / TIMES, 0, 1),
              r.demandTwh(),
              spread(r.demandShare(), 1.0 / TIMES, 0.01, 1),
              r.netImportsTwh(),
              r.reserveMargin(),
              r.carbonPricePerT(),
              r.costOfCapital(),
              plants,
              r.fuels(),
              r.limits()));
    }
    return new Case(
        input.settings(),
        slices,
        input.technologies(),
        input.curves(),
        regions,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private static List<Double> spread(List<Double> values, double scale, double step, int shuffle) {
    List<Double> all = new ArrayList<>();
    for (int copy = 0; copy < TIMES; copy++) {
      double factor = scale * (1 + step * (copy * shuffle % TIMES - (TIMES - 1) / 2.0));
      values.forEach(value -> all.add(value * factor));
    }
    return all;
  }
}
