package dev.wright.solve.search;

import dev.wright.formulation.ExperienceStock;
import dev.wright.formulation.StockSeries;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Subproblem;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * Looks for the cheapest plan with LPs alone. The price of the current step is an upper estimate of
 * a concave cost, so solving at those prices and pricing again never makes a plan dearer. That ends
 * at a local optimum; restarts with technologies made cheap or dear reach the others.
 */
public final class LocalSearch {
  // A small case takes more rounds, as many as fit into about the same work.
  private static final int MOST_SMALL_ROUNDS = 800;
  private static final int SMALL_WORK_COLUMNS = 500_000;

  /** A restart is dropped when this many times its last gain would not catch the best plan. */
  private static final double PATIENCE = 3;

  /** The share of its cost by which a decomposed zone may miss its optimum. */
  private static final double TOLERANCE = 3e-5;

  // A sparing search ends after so many rounds in a row that gain less than this share together.
  private static final int IDLE_ROUNDS = 12;
  private static final double LITTLE = 5e-5;

  private final Instance instance;
  private final Subproblem world;
  private final Incumbent incumbent;
  private final ExperienceBounds widest;
  private final Set<Long> tried = new HashSet<>();
  private int roundsLeft;
  private int roundsHeldBack;
  private final boolean small;
  private boolean sparing;

  /** The best cost before each restart, by the rounds that were then left. */
  private final NavigableMap<Integer, Double> costs = new TreeMap<>();

  /** The stocks that one technology is on. */
  private record Lever(String technology, Set<Integer> learningCosts) {}

  /**
   * {@code thorough} says that SCIP does not follow, so a small case should be searched in full.
   */
  public LocalSearch(Instance instance, Incumbent incumbent, int rounds, boolean thorough) {
    this.instance = instance;
    this.incumbent = incumbent;
    world = instance.world;
    widest = new ExperienceBounds(world);
    small = instance.isSmall();
    int more = Math.min(MOST_SMALL_ROUNDS, SMALL_WORK_COLUMNS / Math.max(1, instance.columns()));
    int inFull = small && rounds > 0 ? Math.max(rounds, more) : rounds;
    roundsLeft = thorough ? inFull : rounds;
    roundsHeldBack = inFull - roundsLeft;
  }

  /** Whether to end the restarts once they gain little. */
  public LocalSearch sparing(boolean whether) {
    sparing = whether;
    return this;
  }

  /** Prices and solves until the steps stop changing. The result is optimal at its own prices. */
  public Candidate settle(Candidate from, String origin) {
    Candidate plan = reprice(reprice(from, this::refine), world::solve);
    incumbent.keep(plan, origin);
    return plan;
  }

  /** The same, but decomposed zones end only near their optima. */
  public Candidate descend(Candidate from, String origin) {
    Candidate plan = reprice(from, this::refine);
    incumbent.keep(plan, origin);
    return plan;
  }

  private Candidate refine(StockSeries slopes, Candidate near) {
    return world.refine(slopes, near, TOLERANCE);
  }

  private Candidate reprice(Candidate from, BiFunction<StockSeries, Candidate, Candidate> solve) {
    Candidate plan = from;
    while (true) {
      StockSeries slopes = world.tangents(plan.paths);
      tried.add(slopes.fingerprint());
      Candidate next = solve.apply(slopes, plan);
      incumbent.offer(next);
      if (next.cost >= plan.cost - 1e-12 * Math.abs(plan.cost)) {
        return next;
      }
      plan = next;
    }
  }

  /** Restarts from the best plan until the rounds are used or nothing is left to try. */
  public void explore() {
    List<Lever> levers = levers();
    double before = Double.POSITIVE_INFINITY;
    while (roundsLeft > 0 && incumbent.best().cost < before) {
      before = incumbent.best().cost - 1e-6 * Math.abs(incumbent.best().cost);
      for (Lever lever : levers) {
        restart(lever.technology() + " made cheap", pulled(lever.learningCosts(), Set.of()));
      }
      for (int i = levers.size() - 1; i >= 0; i--) {
        restart(
            levers.get(i).technology() + " made dear",
            pulled(Set.of(), levers.get(i).learningCosts()));
      }
      restart("every curve made a little cheaper", shifted(1.5));
      restart("every curve made a little dearer", shifted(1 / 1.5));
    }
    for (Lever one : levers) {
      for (Lever other : levers) {
        if (roundsLeft > 0 && !one.equals(other)) {
          restart(
              one.technology() + " made cheap and " + other.technology() + " dear",
              pulled(one.learningCosts(), other.learningCosts()));
          if (levers.indexOf(one) < levers.indexOf(other)) {
            Set<Integer> both = new HashSet<>(one.learningCosts());
            both.addAll(other.learningCosts());
            restart(
                one.technology() + " and " + other.technology() + " made cheap",
                pulled(both, Set.of()));
          }
        }
      }
    }
    Random random = new Random(1);
    // With few steps the random starts soon repeat, so their number is bounded too.
    for (int starts = 3 * roundsLeft; starts > 0 && roundsLeft > 0; starts--) {
      restart("a random start", scattered(random));
    }
  }

  /** Goes on with the rounds that were held back for SCIP, once it has not proved the plan. */
  public void exploreInFull() {
    roundsLeft += roundsHeldBack;
    roundsHeldBack = 0;
    explore();
  }

  private void restart(String origin, StockSeries firstSlopes) {
    Candidate plan = incumbent.best();
    costs.put(roundsLeft, plan.cost);
    Map.Entry<Integer, Double> earlier = costs.ceilingEntry(roundsLeft + IDLE_ROUNDS);
    if (sparing
        && earlier != null
        && earlier.getValue() - plan.cost < LITTLE * Math.abs(plan.cost)) {
      roundsLeft = 0;
    }
    StockSeries slopes = firstSlopes;
    double gain = Double.POSITIVE_INFINITY;
    // Prices that were tried before lead where they led then.
    for (int round = 0; (round > 0 || roundsLeft > 0) && tried.add(slopes.fingerprint()); round++) {
      roundsLeft--;
      Candidate next = world.estimate(slopes, plan, TOLERANCE);
      gain = round == 0 ? gain : plan.cost - next.cost;
      plan = next;
      incumbent.keep(plan, origin);
      Candidate mixed = world.crossover(incumbent.best(), plan);
      if (mixed.cost < incumbent.best().cost - 1e-9 * Math.abs(mixed.cost)) {
        incumbent.offer(mixed);
      }
      if (!small && plan.cost - PATIENCE * gain >= incumbent.best().cost) {
        break;
      }
      slopes = world.tangents(plan.paths);
    }
  }

  /** The best plan's prices, but with some stocks at their lowest and some at their highest. */
  private StockSeries pulled(Set<Integer> cheap, Set<Integer> dear) {
    StockSeries paths = incumbent.best().paths;
    return world.tangents(
        world.each(
            (a, p) ->
                cheap.contains(a)
                    ? widest.most.at(a, p)
                    : dear.contains(a) ? widest.least.at(a, p) : paths.at(a, p)));
  }

  /** The prices at the best plan's experience times a factor. */
  private StockSeries shifted(double factor) {
    StockSeries paths = incumbent.best().paths;
    return world.tangents(world.each((a, p) -> paths.at(a, p) * factor));
  }

  /** Each stock keeps its price, or has it moved, from a random period on or up to one. */
  private StockSeries scattered(Random random) {
    StockSeries paths = world.each((a, p) -> incumbent.best().paths.at(a, p));
    for (int a = 0; a < paths.size(); a++) {
      int kind = random.nextInt(5);
      int turn = random.nextInt(world.periods());
      double factor = Math.exp(random.nextGaussian());
      for (int p = 0; p < paths.periods(); p++) {
        paths.set(
            a,
            p,
            switch (kind) {
              case 0 -> p >= turn ? widest.most.at(a, p) : paths.at(a, p);
              case 1 -> p <= turn ? widest.least.at(a, p) : paths.at(a, p);
              case 2 -> paths.at(a, turn) * factor;
              case 3 -> paths.at(a, p) * factor;
              default -> paths.at(a, p);
            });
      }
    }
    return world.tangents(paths);
  }

  private double spendOn(Lever lever) {
    double spend = 0;
    for (int a : lever.learningCosts()) {
      for (int p = 0; p < world.periods(); p++) {
        spend += world.learningCosts().get(a).cost(p, incumbent.best().paths.at(a, p));
      }
    }
    return spend;
  }

  /** The least used first: they are the likeliest to be locked out, and the quickest to try. */
  private List<Lever> levers() {
    Map<String, Set<Integer>> byTechnology = new LinkedHashMap<>();
    for (int a = 0; a < instance.model.stocks.size(); a++) {
      ExperienceStock stock = instance.model.stocks.get(a);
      if (stock.steps().price(0) > stock.steps().price(Double.POSITIVE_INFINITY)) {
        for (var component : stock.curve().components()) {
          byTechnology.computeIfAbsent(component.technology().id(), id -> new TreeSet<>()).add(a);
        }
      }
    }
    Set<Set<Integer>> seen = new HashSet<>();
    return byTechnology.entrySet().stream()
        .filter(entry -> seen.add(entry.getValue()))
        .map(entry -> new Lever(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingDouble(this::spendOn))
        .toList();
  }
}
