package dev.wright.solve;

import dev.wright.formulation.Track;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;

/**
 * Looks for the cheapest plan with LPs alone. The price of the current step is an upper estimate of
 * a concave cost, so solving at those prices and pricing again never makes a plan dearer. That ends
 * at a local optimum; restarts with technologies made cheap or dear reach the others.
 */
final class Search {
  /** A small case takes this many times the rounds. */
  private static final int SMALL_EXTRA = 10;

  /** A restart is dropped when this many times its last gain would not catch the best plan. */
  private static final double PATIENCE = 3;

  private final Market market;
  private final Block world;
  private final Archive archive;
  private final Ranges reach;
  private int roundsLeft;
  private final boolean small;

  /** The tracks that one technology is on. */
  private record Lever(String technology, Set<Integer> axes) {}

  Search(Market market, Archive archive, int rounds) {
    this.market = market;
    this.archive = archive;
    world = market.world;
    reach = new Ranges(world);
    small = market.isSmall();
    roundsLeft = rounds * (small ? SMALL_EXTRA : 1);
  }

  /** Prices and solves until the steps stop changing. The result is optimal at its own prices. */
  Candidate settle(Candidate from, String origin) {
    Candidate plan = from;
    while (true) {
      Candidate next = world.solve(world.tangents(plan.paths), plan);
      archive.offer(next);
      if (Boolean.getBoolean("dbg")) System.err.println("  settle " + next.cost);
      if (next.cost >= plan.cost - 1e-12 * Math.abs(plan.cost)) {
        archive.keep(next, origin);
        return next;
      }
      plan = next;
    }
  }

  /** Restarts from the best plan until the rounds are used or nothing is left to try. */
  void explore() {
    List<Lever> levers = levers();
    double before = Double.POSITIVE_INFINITY;
    while (roundsLeft > 0 && archive.best().cost < before) {
      before = archive.best().cost - 1e-6 * Math.abs(archive.best().cost);
      restart("every curve made a little cheaper", shifted((a, p) -> 1.5));
      restart("every curve made a little dearer", shifted((a, p) -> 1 / 1.5));
      for (Lever lever : levers) {
        restart(lever.technology() + " made cheap", pulled(lever.axes(), Set.of()));
      }
      for (Lever lever : levers) {
        restart(lever.technology() + " made dear", pulled(Set.of(), lever.axes()));
      }
    }
    for (Lever one : levers) {
      for (Lever other : levers) {
        if (roundsLeft > 0 && !one.equals(other)) {
          restart(
              one.technology() + " made cheap and " + other.technology() + " dear",
              pulled(one.axes(), other.axes()));
          if (levers.indexOf(one) < levers.indexOf(other)) {
            Set<Integer> both = new HashSet<>(one.axes());
            both.addAll(other.axes());
            restart(
                one.technology() + " and " + other.technology() + " made cheap",
                pulled(both, Set.of()));
          }
        }
      }
    }
    Random random = new Random(1);
    while (roundsLeft > 0 && !levers.isEmpty()) {
      restart("a random start", scattered(random));
    }
  }

  private void restart(String origin, double[][] slopes) {
    if (roundsLeft-- <= 0) {
      return;
    }
    Candidate start = archive.best();
    long t0 = System.nanoTime();
    int r0 = roundsLeft;
    Candidate plan = world.solve(slopes, start);
    archive.keep(plan, origin);
    double gain = Double.POSITIVE_INFINITY;
    while (true) {
      Candidate mixed = world.crossover(archive.best(), plan);
      if (mixed.cost < archive.best().cost - 1e-9 * Math.abs(mixed.cost)) {
        archive.offer(mixed);
      }
      boolean hopeless = !small && plan.cost - PATIENCE * gain > archive.best().cost;
      if (hopeless || gain <= 1e-9 * Math.abs(plan.cost) || sameSteps(plan, start)) {
        break;
      }
      roundsLeft--;
      Candidate next = world.solve(world.tangents(plan.paths), plan);
      gain = plan.cost - next.cost;
      plan = next;
    }
    if (Boolean.getBoolean("dbg"))
      System.err.printf(
          "%s: %.4f%% best %.0f rounds %d %.2fs%n",
          origin,
          100 * (plan.cost / start.cost - 1),
          archive.best().cost,
          r0 - roundsLeft + 1,
          (System.nanoTime() - t0) / 1e9);
    archive.keep(plan, origin);
  }

  private boolean sameSteps(Candidate one, Candidate other) {
    return one.cost >= other.cost
        && Arrays.deepEquals(world.tangents(one.paths), world.tangents(other.paths));
  }

  /** The best plan's prices, but with some tracks at their lowest and some at their highest. */
  private double[][] pulled(Set<Integer> cheap, Set<Integer> dear) {
    double[][] paths = archive.best().paths;
    return world.tangents(
        world.each(
            (a, p) ->
                cheap.contains(a)
                    ? reach.most[a][p]
                    : dear.contains(a) ? reach.least[a][p] : paths[a][p]));
  }

  /** The prices at the best plan's experience times a factor for each axis and period. */
  private double[][] shifted(DoubleBinaryOperator factor) {
    double[][] paths = archive.best().paths;
    return world.tangents(world.each((a, p) -> paths[a][p] * factor.applyAsDouble(a, p)));
  }

  /** Each track keeps its price, or has it moved, from a random period on or up to one. */
  private double[][] scattered(Random random) {
    double[][] paths = world.each((a, p) -> archive.best().paths[a][p]);
    for (int a = 0; a < paths.length; a++) {
      int kind = random.nextInt(5);
      int turn = random.nextInt(world.periods());
      double factor = Math.exp(random.nextGaussian());
      for (int p = 0; p < paths[a].length; p++) {
        paths[a][p] =
            switch (kind) {
              case 0 -> p >= turn ? reach.most[a][p] : paths[a][p];
              case 1 -> p <= turn ? reach.least[a][p] : paths[a][p];
              case 2 -> paths[a][turn] * factor;
              case 3 -> paths[a][p] * factor;
              default -> paths[a][p];
            };
      }
    }
    return world.tangents(paths);
  }

  private List<Lever> levers() {
    Map<String, Set<Integer>> byTechnology = new LinkedHashMap<>();
    for (int a = 0; a < market.tracks.size(); a++) {
      Track track = market.tracks.get(a);
      if (track.steps().price(0) > track.steps().price(Double.POSITIVE_INFINITY)) {
        for (var component : track.curve().components()) {
          byTechnology.computeIfAbsent(component.technology().id(), id -> new TreeSet<>()).add(a);
        }
      }
    }
    Set<Set<Integer>> seen = new HashSet<>();
    return byTechnology.entrySet().stream()
        .filter(entry -> seen.add(entry.getValue()))
        .map(entry -> new Lever(entry.getKey(), entry.getValue()))
        .toList();
  }
}
