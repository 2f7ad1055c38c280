package dev.wright.outlook.ladder;

import dev.wright.economics.LearningCurve;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Shocks;
import dev.wright.input.model.Technology;
import dev.wright.odds.Futures;
import dev.wright.odds.Spread;
import dev.wright.sweep.outcome.Figures;
import dev.wright.sweep.outcome.Measure;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The odds that a technology climbs its ladder. Each solved future says what power is worth in each
 * region, and is met by many draws of the technology's own learning, yield and O&amp;M, and of the
 * islands' waves and land. Period by period, investors build what pays at the cost reached so far.
 */
public final class TakeOff {
  /** Of the technology's own, for each solved future. */
  private static final int DRAWS_EACH = 25;

  private static final double SHARE = 0.01;

  /** Too little of the technology to lower what it earns. */
  private static final double NEGLIGIBLE_GW = 0.5;

  /**
   * The levels of support, as shares of the one that the futures are solved with. None is more than
   * the giver has room for.
   */
  private static final List<Double> SUPPORT = List.of(0.0, 1 / 16.0, 0.25, 1.0, 4.0);

  /**
   * What is asked.
   *
   * @param giver the region that buys plant, from the ladder's year to {@code untilYear}
   * @param boughtGw how much it buys in the solved futures
   * @param goalsGw capacities whose chance is wanted
   */
  public record Question(String giver, int untilYear, double boughtGw, List<Double> goalsGw) {}

  /** What one future comes to. Capacity and share are of unaided plant that stands at the end. */
  record Climb(double gw, double islandsGw, double share, double publicMillion) {}

  /** One draw of the technology, in one solved future; null for none, with all as in the plan. */
  record Future(@Nullable SweepRun world, Shocks own, double waves, double land) {}

  final Question question;
  final List<Future> futures = new ArrayList<>();
  final List<SweepRun> solved;
  final int unsolved;
  private final Ladder ladder;
  private final Technology technology;
  private final Map<List<Object>, Map<Integer, Double>> worths = new HashMap<>();
  private final Map<Double, List<Climb>> climbs = new LinkedHashMap<>();

  public TakeOff(Ladder ladder, Question question, Futures draws, List<SweepRun> runs) {
    this.ladder = ladder;
    this.question = question;
    technology = ladder.newcomer.technology();
    solved = SweepRun.solved(runs);
    unsolved = runs.size() - solved.size();
    Set<String> own = new HashSet<>(Set.of(technology.id()));
    ladder.newcomer.curves().forEach(curve -> own.add(curve.id()));
    for (int again = 0; again < DRAWS_EACH; again++) {
      for (SweepRun run : solved) {
        int number = run.number() + again * runs.size();
        Random islands = draws.random(number, "islands");
        futures.add(
            new Future(
                run,
                draws.draw(number, own::contains),
                2 * islands.nextDouble() - 1,
                2 * islands.nextDouble() - 1));
      }
    }
    double room = Math.max(question.boughtGw, ladder.roomGw(question.giver));
    for (double share : SUPPORT) {
      double gw = Math.min(share * question.boughtGw, room);
      climbs.put(gw, futures.stream().map(future -> climb(future, gw)).toList());
    }
  }

  /** By the GW bought, one for each future. */
  Map<Double, List<Climb>> climbs() {
    return climbs;
  }

  /** Each goal by its name, such as "10 GW". */
  Map<String, Predicate<Climb>> goals() {
    Map<String, Predicate<Climb>> goals = new LinkedHashMap<>();
    question.goalsGw.forEach(
        gw -> goals.put(NumberWords.plain(gw) + " GW", climb -> climb.gw >= gw));
    goals.put(NumberWords.percent(SHARE) + " of generation", climb -> climb.share >= SHARE);
    return goals;
  }

  /**
   * The least learning rate, with no floor and all else as in the plan; NaN if 50% is too little.
   */
  double rateFor(double goalGw, double boughtGw) {
    for (int percent = 0; percent <= 50 && !ladder.newcomer.curves().isEmpty(); percent++) {
      Curve curve = ladder.newcomer.curves().get(0);
      double change =
          LearningCurve.exponent(percent / 100.0) - LearningCurve.exponent(curve.smooth().rate());
      Shocks.Learning learning = new Shocks.Learning(change, 0, new Shocks.Drift(List.of(0.0), 1));
      Shocks own =
          new Shocks(
              Map.of(curve.id(), learning),
              Map.of(),
              Map.of(),
              Map.of(),
              Map.of(),
              Map.of(),
              Map.of());
      if (climb(new Future(null, own, 0, 0), boughtGw).gw >= goalGw) {
        return percent / 100.0;
      }
    }
    return Double.NaN;
  }

  /** What the solver built in a future's regions beyond the support. */
  double solvedGw(SweepRun run) {
    int year = Collections.max(ladder.newcomer.years());
    double standing =
        supportedYears()
            .mapToDouble(built -> built + technology.lifetimeYears() > year ? 1 : 0)
            .average()
            .orElse(0);
    return ladder.newcomer.ids().stream()
            .mapToDouble(id -> run.outcome().value(id, Measure.CAPACITY_GW, year))
            .sum()
        - standing * question.boughtGw;
  }

  private Stream<Integer> supportedYears() {
    return ladder.newcomer.years().stream()
        .filter(year -> year >= ladder.newcomer.year() && year <= question.untilYear);
  }

  Climb climb(Future future, double boughtGw) {
    int periods = ladder.newcomer.years().size();
    long supported = supportedYears().count();
    double[] gw = new double[ladder.markets.size()];
    double[] twh = new double[gw.length];
    double[] ever = new double[gw.length];
    int last = Collections.max(ladder.newcomer.years());
    double bought = 0;
    double publicMillion = 0;
    for (int p = ladder.period; p < periods; p++) {
      double built = bought + Arrays.stream(ever).sum();
      int year = ladder.newcomer.years().get(p);
      boolean lasts = year + technology.lifetimeYears() > last;
      double cost = ladder.costPerKw(p, built, future.own);
      double order = p < ladder.period + supported ? boughtGw / supported : 0;
      double aided =
          boughtGw
              * supportedYears()
                  .filter(from -> from <= year && from + technology.lifetimeYears() > year)
                  .count()
              / Math.max(1, supported);
      double worth = 0;
      for (int m = 0; m < gw.length; m++) {
        Market market = ladder.markets.get(m);
        double top = breakEven(market, p, future);
        double price = cost + ladder.extraPerKw(market);
        double wanted = Market.taken(market.gw(), price, top);
        // Bought plant fills the giver's best rungs.
        double taken = Math.max(0, wanted - (market.id().equals(question.giver) ? aided : 0));
        ever[m] = Math.max(ever[m], taken);
        if (lasts && taken > 0) {
          gw[m] = Math.max(gw[m], taken);
          twh[m] = Math.max(twh[m], Market.taken(market.twh(), price, top) * taken / wanted);
        }
        worth = market.id().equals(question.giver) ? top - ladder.extraPerKw(market) : worth;
      }
      publicMillion +=
          order * Math.max(0, ladder.costPerKw(p, built + order / 2, future.own) - worth);
      bought += order;
    }
    Case input = ladder.newcomer.input();
    double demand =
        input.regions().stream()
            .mapToDouble(region -> region.demandTwh().at(ladder.newcomer.years().get(periods - 1)))
            .sum();
    Figures.Key all = new Figures.Key(Figures.GENERATION, Figures.whole(input), "");
    double generation = future.world == null ? demand : figures(future.world).at(all, periods - 1);
    return new Climb(
        Arrays.stream(gw).sum(),
        IntStream.range(0, gw.length)
            .filter(m -> ladder.markets.get(m).onIsland())
            .mapToDouble(m -> gw[m])
            .sum(),
        yieldOf(future) * Arrays.stream(twh).sum() / generation,
        ladder.withOm(publicMillion));
  }

  double yieldOf(Future future) {
    return future.own.yields().getOrDefault(technology.id(), 1.0);
  }

  /** break-even x (charge + O&amp;M's share) + fixed O&amp;M = a year's earnings */
  private double breakEven(Market market, int period, Future future) {
    double om = future.own.om().getOrDefault(technology.id(), 1.0);
    double usual = market.breakEvens().get(period);
    if (market.onIsland()) {
      usual += towards(market, 0, future.waves) + towards(market, 2, future.land);
    }
    double earnings =
        usual * (market.charge() + technology.fixedOmShare()) + technology.fixedOmPerKwYear();
    return (earnings * yieldOf(future) * worth(market, period, future.world)
            - om * technology.fixedOmPerKwYear())
        / (market.charge() + om * technology.fixedOmShare());
  }

  /** An island's break-even moves so far, from -1 to 1, towards an end of a range. */
  private double towards(Market market, int low, double far) {
    return Math.abs(far)
        * (market.doubts().get(far < 0 ? low : low + 1) - market.breakEvens().get(ladder.period));
  }

  /** What its power has been worth so far in a future's region, over the median future. */
  private double worth(Market market, int period, @Nullable SweepRun world) {
    return world == null
        ? 1
        : worths
            .computeIfAbsent(
                List.of(market.host(), market.technology(), period), any -> worths(market, period))
            .getOrDefault(world.number(), 1.0);
  }

  /**
   * Without the yield that each solved future drew, since each draw has its own. Where the solver
   * built the technology, its own output lowered what it earned, and the rungs already hold that
   * fall. Such a future is left out of the median, and counts as no worse than it.
   */
  private Map<Integer, Double> worths(Market market, int period) {
    Figures.Key key = new Figures.Key(Figures.EARNINGS, market.host(), market.technology());
    double[] earned = new double[solved.size()];
    Arrays.setAll(
        earned,
        f ->
            IntStream.rangeClosed(ladder.period, period)
                    .mapToDouble(p -> figures(solved.get(f)).at(key, p))
                    .sum()
                / yieldOf(futures.get(f)));
    IntPredicate built = f -> solvedGw(solved.get(f)) > NEGLIGIBLE_GW;
    double[] unbuilt =
        IntStream.range(0, earned.length)
            .filter(built.negate())
            .mapToDouble(f -> earned[f])
            .toArray();
    double median = unbuilt.length == 0 ? 0 : new Spread(unbuilt).percentile(50);
    Map<Integer, Double> byFuture = new HashMap<>();
    for (int f = 0; f < earned.length && median > 0; f++) {
      byFuture.put(solved.get(f).number(), Math.max(built.test(f) ? 1 : 0, earned[f] / median));
    }
    return byFuture;
  }

  private static Figures figures(SweepRun run) {
    return Objects.requireNonNull(run.outcome().figures());
  }
}
