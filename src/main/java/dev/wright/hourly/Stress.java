package dev.wright.hourly;

import dev.wright.hourly.dispatch.HourlyDispatch;
import dev.wright.hourly.dispatch.HourlyOperation;
import dev.wright.hourly.dispatch.PowerSystem;
import dev.wright.hourly.plan.LinkedRegions;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionShapes;
import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.RegionStress.Pair;
import dev.wright.hourly.plan.Shaper;
import dev.wright.hourly.plan.StressFindings;
import dev.wright.hourly.plan.StressFindings.LinkFlow;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.Hours;
import dev.wright.input.model.Region;
import dev.wright.results.ResultTable;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import dev.wright.threads.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

/** Runs a plan's fleet through a year of hours. */
public final class Stress {
  private static final double ERROR_WORTH_A_WARNING = 1e-5;

  private Stress() {}

  private record Part(Map<Integer, RegionStress> regions, List<LinkFlow> flows, double error) {}

  /**
   * Dispatches every region that the series have a load for.
   *
   * @param ownLevels whether the series give plants' levels as well as their shapes
   * @param progress is told the share done, from any thread, and may throw to stop the work
   */
  public static StressFindings run(
      PlanYear plan, HourlySeries series, boolean ownLevels, DoubleConsumer progress) {
    List<Region> regions = plan.input().regions();
    Shaper shaper = new Shaper(plan.plan().files(), plan.input(), series, ownLevels);
    List<List<Integer>> sets =
        LinkedRegions.of(regions.size(), plan.links()).stream()
            .filter(set -> set.stream().map(regions::get).anyMatch(shaper::covers))
            .sorted(Comparator.comparingInt(set -> -set.size()))
            .toList();
    if (sets.isEmpty()) {
      throw shaper.noLoad(regions);
    }
    Map<Integer, RegionShapes> shapes = new TreeMap<>();
    sets.stream().flatMap(List::stream).forEach(r -> shapes.put(r, shaper.of(regions.get(r))));
    List<String> notes = shaper.account(List.copyOf(shapes.values()));
    List<Part> parts =
        Workers.overSets(sets, (set, done) -> dispatch(plan, set, shapes, done), progress);
    Map<Integer, RegionStress> results = new TreeMap<>();
    parts.forEach(part -> results.putAll(part.regions()));
    List<String> warnings = new ArrayList<>(series.warnings());
    List<String> left = regions.stream().filter(r -> !shaper.covers(r)).map(Region::id).toList();
    if (!left.isEmpty()) {
      warnings.add("Left out, as the series have no load for them: " + Names.list(left) + ".");
    }
    double error = parts.stream().mapToDouble(Part::error).max().orElseThrow();
    if (!(error <= ERROR_WORTH_A_WARNING)) {
      warnings.add(
          "The dispatch was proved only within "
              + NumberWords.percent(error)
              + " of the least cost.");
    }
    for (RegionStress region : results.values()) {
      if (region.fuelShortTwh() > 0) {
        warnings.add(
            region.region().id()
                + " makes "
                + NumberWords.plain(region.fuelShortTwh())
                + " TWh less fuel than it needs, and can buy none.");
      }
    }
    return new StressFindings(
        plan,
        List.copyOf(results.values()),
        List.copyOf(shapes.values()),
        parts.stream().flatMap(part -> part.flows().stream()).toList(),
        notes,
        warnings);
  }

  private static Part dispatch(
      PlanYear plan,
      List<Integer> set,
      Map<Integer, RegionShapes> shapes,
      DoubleConsumer progress) {
    PowerSystem system = plan.system(set, r -> Objects.requireNonNull(shapes.get(r)));
    HourlyOperation operation = HourlyDispatch.solve(system, progress);
    Map<Integer, RegionStress> regions = new TreeMap<>();
    for (int node = 0; node < set.size(); node++) {
      Region region = plan.input().regions().get(set.get(node));
      regions.put(
          set.get(node),
          RegionStress.of(plan, region, system.nodes().get(node), operation.nodes().get(node)));
    }
    List<LinkFlow> flows = new ArrayList<>();
    for (int l = 0; l < system.lines().size(); l++) {
      PowerSystem.Line line = system.lines().get(l);
      String from = system.nodes().get(line.from()).id();
      String to = system.nodes().get(line.to()).id();
      flows.add(flow(plan, from, to, line.gw(), operation.lines().get(l).forwardGw()));
      flows.add(flow(plan, to, from, line.gw(), operation.lines().get(l).backwardGw()));
    }
    return new Part(regions, flows, operation.error());
  }

  private static LinkFlow flow(PlanYear plan, String from, String to, double gw, double[] sentGw) {
    double planned =
        plan.plan().tables().amount(ResultTable.TRADE, "sent_twh", plan.year(), from, to);
    return new LinkFlow(from, to, gw, new Pair(planned, Hours.sum(sentGw) / 1000));
  }
}
