package dev.wright.formulation;

import dev.wright.economics.SteppedCurve;
import dev.wright.input.model.Horizon;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The stepped curves in a MILP, in incremental form. Steps fill in order, so cheap ones are reached
 * only through dear ones.
 */
public final class LearningSteps {
  private final LinearProgram milp;
  private final WorldModel world;
  private final Horizon horizon;
  private final List<Step> steps = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();

  /** The experience column of a stock in a period. */
  private record Level(int column, Terms builds, double startGw) {}

  /** {@code reached} is the binary that opens the step, or -1 for the first. */
  private record Step(int level, double fromGw, double widthGw, int fill, int reached) {}

  public LearningSteps(LinearProgram milp, WorldModel world) {
    this.milp = milp;
    this.world = world;
    horizon = world.horizon;
  }

  /** Fills in the steps of a solution whose builds are given. */
  public void complete(double[] solution) {
    for (Level level : levels) {
      solution[level.column()] = level.startGw() + level.builds().valueAt(solution);
    }
    for (Step step : steps) {
      double beyond = solution[step.level()] - step.fromGw();
      solution[step.fill()] = Math.max(0, Math.min(step.widthGw(), beyond));
      if (step.reached() >= 0) {
        solution[step.reached()] = beyond > 0 ? 1 : 0;
      }
    }
  }

  /**
   * Adds a stock whose experience grows by {@code builds} in each period, and stays in these
   * ranges.
   */
  public void add(
      ExperienceStock stock, IntFunction<Terms> builds, double[] fromGw, double[] toGw) {
    List<ExperienceStock.PeriodCost> costs = stock.costs(world.input, horizon);
    Map<Integer, Integer> reachedBefore = Map.of();
    for (int p = 0; p < horizon.periods(); p++) {
      SteppedCurve curve = costs.get(p).steps();
      double weight = costs.get(p).weight();
      // X(p) = X(p-1) + sum of weight x build
      Terms added = p == 0 ? new Terms() : Terms.of(1, levels.get(levels.size() - 1).column());
      added.add(1, builds.apply(p));
      double low = curve.start() + fromGw[p];
      double high = curve.start() + toGw[p];
      int level = milp.column(name("experience", stock, p), low, high, 0);
      levels.add(new Level(level, added, p == 0 ? curve.start() : 0));
      milp.equal(
          name("learning", stock, p),
          Terms.of(1, level).add(-1, added),
          p == 0 ? curve.start() : 0);

      // X = low + sum of fills, at a cost of weight x (C(low) + sum of price x fill)
      milp.addConstant(weight * curve.cumulativeCost(low));
      Terms filled = Terms.of(1, level);
      Map<Integer, Integer> reachedNow = new HashMap<>();
      int first = curve.stepAt(low);
      int last = weight == 0 ? first : curve.stepAt(high);
      // The prices of a flat stretch may differ by rounding.
      double lowest = curve.priceOf(last);
      while (last > first && curve.priceOf(last - 1) <= lowest * (1 + 1e-10)) {
        last--;
      }
      for (int s = first; s <= last; s++) {
        double from = Math.max(low, curve.from(s));
        double width = (s == last ? high : curve.to(s)) - from;
        String number = Integer.toString(s + 1);
        int fill = milp.column(name("fill", stock, p, number), 0, width, weight * curve.priceOf(s));
        filled.add(-1, fill);
        int reached = -1;
        if (s > first) {
          // fill(s-1) >= width(s-1) x reached(s), and fill(s) <= width(s) x reached(s)
          Step previous = steps.get(steps.size() - 1);
          reached =
              milp.column(
                  new LinearProgram.Column(name("reached", stock, p, number), 0, 1, true), 0);
          milp.atLeast(
              name("step_full", stock, p, number),
              Terms.of(1, previous.fill()).add(-previous.widthGw(), reached),
              0);
          milp.atMost(
              name("step_open", stock, p, number), Terms.of(1, fill).add(-width, reached), 0);
          // A step once reached stays reached.
          Integer earlier = reachedBefore.get(s);
          if (earlier != null) {
            milp.atLeast(
                name("step_kept", stock, p, number), Terms.of(1, reached).add(-1, earlier), 0);
          }
          reachedNow.put(s, reached);
        }
        steps.add(new Step(level, from, width, fill, reached));
      }
      milp.equal(name("steps", stock, p), filled, low);
      reachedBefore = reachedNow;
    }
  }

  private Name name(String family, ExperienceStock stock, int period, String... more) {
    List<String> keys = List.of(stock.regionId(), stock.curve().id());
    return new Name(family, keys, horizon.year(period), List.of(more));
  }
}
