package dev.wright.solve.range;

import dev.wright.formulation.LimitRow;
import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.problem.ZoneLp;
import dev.wright.solve.range.RangeMaster.Prices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for one end of a range by column generation. The zones answer a price on the capacity with
 * plans, the master mixes those and sets the next price, and the curves are priced again at each
 * mix. That ends at a local optimum, so it starts again with the technologies made cheap or dear,
 * and from the plans that the first search met. With no learning there is one optimum, which the
 * prices prove.
 */
final class EndSearch {
  private static final int MOST_ROUNDS = 30;
  private static final int MOST_LEADS = 2;
  private static final int SMALL_STARTS = 40;

  /** A start at this many times the usual price goes beyond the allowance, and comes back. */
  private static final double OVERSHOOT = 16;

  /** How many times over the price on capacity may rise or fall in a round. */
  private static final double STEP = 4;

  /** A round that gains less than this share of the allowance ends a climb. */
  private static final double CONVERGED = 2e-3;

  /** The same with no learning, where the climb goes on to the exact end. */
  private static final double CONVERGED_EXACTLY = 1e-6;

  /**
   * An end is then exact if its bound leaves less than this share of it, or of its side's width.
   */
  private static final double CLOSED = 5e-5;

  private final boolean linear;
  private final Instance instance;
  private final Subproblem world;
  private final Extremes extremes;
  private final int question;
  private final int sign;
  private final double[] firstMultipliers;
  private final BooleanSupplier stop;
  private final List<StockSeries> tried = new ArrayList<>();

  /** With no learning, no plan within the allowance has more than this of sign x the capacity. */
  private double furthestGw = Double.POSITIVE_INFINITY;

  /** {@code sign} is 1 for the most and -1 for the least. */
  EndSearch(
      Instance instance,
      Extremes extremes,
      int question,
      int sign,
      double[] multipliers,
      BooleanSupplier stop) {
    this.instance = instance;
    this.extremes = extremes;
    this.question = question;
    this.sign = sign;
    this.stop = stop;
    world = instance.world;
    linear = EndProgram.isLinear(world);
    firstMultipliers = multipliers;
  }

  /** Throws {@link NoOptimumException} only if it is stopped. */
  void run(List<CapacityRanges.Lead> leads) {
    start(extremes.cheapest().paths, 1);
    if (linear) {
      // No plan has less than none.
      prove(sign < 0 ? Math.min(0, furthestGw) : furthestGw);
      return;
    }
    start(pulled(ownStocks(), sign > 0), OVERSHOOT);
    leads.stream()
        .filter(lead -> lead.costMillion() <= extremes.mostMillion())
        .sorted(Comparator.comparingDouble(lead -> -sign * lead.gw().get(question)))
        .filter(
            lead ->
                instance.isSmall()
                    || sign * (lead.gw().get(question) - extremes.gw(question, extremes.cheapest()))
                        > 1e-3)
        .limit(instance.isSmall() ? 5 * MOST_LEADS : MOST_LEADS)
        .forEach(lead -> start(lead.paths(), 1));
    Random random = new Random(1);
    for (int left = instance.isSmall() ? SMALL_STARTS : 0; left > 0; left--) {
      start(scattered(random), Math.pow(OVERSHOOT, 2 * random.nextDouble() - 0.5));
    }
  }

  private void prove(double boundGw) {
    double width = Math.abs(endGw() - extremes.gw(question, extremes.cheapest()));
    if (boundGw - sign * endGw() <= CLOSED * Math.max(width, endGw()) + 1e-6) {
      extremes.proved(question, sign, extremes.cheapest(), CapacityRanges.Proof.EXACT);
    }
  }

  /**
   * No plan is cheaper at these prices than their answer, so any further capacity costs at least
   * its price. That does not hold of an answer that only the ceiling on capacity keeps finite.
   */
  private void bound(Candidate answer, Prices prices) {
    double gw = extremes.gw(question, answer);
    double million = world.candidate(answer.vertices).cost;
    for (int k = 0; k < prices.multipliers.length; k++) {
      million += prices.multipliers[k] * instance.missed(limit(k), answer.vertices);
    }
    if (gw < 0.5 * extremes.ceilingGw()) {
      furthestGw =
          Math.min(furthestGw, sign * gw + (extremes.mostMillion() - million) / prices.perGw);
    }
  }

  /** The experience of the end so far, with some stocks moved up or down from some period on. */
  private StockSeries scattered(Random random) {
    StockSeries paths = pulled(random.nextBoolean() ? ownStocks() : Set.of(), sign > 0);
    for (int a = 0; a < paths.size(); a++) {
      int kind = random.nextInt(4);
      int turn = random.nextInt(world.periods());
      double gw = Math.exp(2 * random.nextGaussian() + 2);
      for (int p = 0; p < paths.periods() && kind < 2; p++) {
        paths.set(a, p, kind == 0 ? 0 : p >= turn ? gw : Math.min(gw, paths.at(a, p)));
      }
    }
    return paths;
  }

  /** {@code push} multiplies the first price on the capacity. */
  private void start(StockSeries paths, double push) {
    StockSeries slopes = world.tangents(paths);
    if ((sign < 0 && endGw() < 1e-7) || tried.stream().anyMatch(slopes::sameAs)) {
      return;
    }
    tried.add(slopes);
    try {
      climb(slopes, push);
    } catch (NoOptimumException failure) {
      // A start that meets numerical trouble is only a start lost.
      if (failure.status == Simplex.Status.STOPPED) {
        throw failure;
      }
    }
  }

  private void climb(StockSeries firstSlopes, double push) {
    double allowance = extremes.allowanceMillion();
    // Between the prices at which the allowance would buy more than is possible, and almost
    // nothing.
    Prices lowest = new Prices(allowance / (100 * extremes.ceilingGw()), each(k -> 0));
    Prices highest =
        new Prices(
            allowance / Math.max(1e-4, (linear ? CLOSED / 2 : 1e-3) * endGw()),
            each(k -> limit(k).excessCost()));
    Prices prices =
        new Prices(
            Math.min(
                highest.perGw,
                push * allowance / Math.max(0.2 * endGw(), 1e-4 * extremes.ceilingGw())),
            firstMultipliers);
    double[] box =
        each(
            k ->
                Math.max(
                    0.15 * firstMultipliers[k],
                    allowance / Math.max(1e-3, Math.abs(limit(k).bound()))));
    Candidate answer = answer(firstSlopes, prices, extremes.cheapest());
    Candidate plan = tried.size() == 1 ? extremes.cheapest() : answer;
    boolean retreated = false;
    RangeMaster master = new RangeMaster(instance, extremes, question, sign);
    List.of(extremes.cheapest(), extremes.end(question, sign), answer).forEach(master::propose);
    for (int round = 0;
        round < MOST_ROUNDS * (instance.isCoupled() ? 3 : 1) * (linear ? 3 : 1);
        round++) {
      double[] centre = prices.multipliers;
      Prices low =
          new Prices(
              Math.max(lowest.perGw, prices.perGw / STEP),
              each(k -> Math.max(0, centre[k] - box[k])));
      Prices high =
          new Prices(
              Math.min(highest.perGw, prices.perGw * STEP),
              each(k -> Math.min(limit(k).excessCost(), centre[k] + box[k])));
      prices = master.solve(plan, low, high).prices();
      // A price that its box holds back, from above or below, has further to go.
      boolean boxed =
          (prices.perGw > 0.999 * high.perGw && high.perGw < highest.perGw)
              || (prices.perGw < 1.001 * low.perGw && low.perGw > lowest.perGw);
      for (int k = 0; k < box.length; k++) {
        boolean onEdge = Math.abs(prices.multipliers[k] - centre[k]) > 0.999 * box[k];
        box[k] *= onEdge ? 1.5 : 0.8;
        boxed |= onEdge;
      }
      StockSeries slopes = world.tangents(plan.paths);
      answer = answer(slopes, prices, answer);
      bound(answer, prices);
      double gain = master.gainMillion(answer, plan, prices);
      master.propose(answer);
      Candidate from = plan;
      plan = master.plan(master.solve(from, lowest, highest));
      extremes.offer(plan);
      if (plan.cost > extremes.mostMillion()) {
        // Giving the capacity up at once would also give up the learning that may yet pay for it.
        plan =
            master.plan(master.solve(from, new Prices(prices.perGw, lowest.multipliers), highest));
      }
      boolean settled =
          !boxed
              && gain < (linear ? CONVERGED_EXACTLY : CONVERGED) * allowance
              && (linear || world.tangents(plan.paths).sameAs(slopes));
      // While the mix is too dear the price falls, and may yet bring a plan that is not.
      boolean falling =
          plan.cost > extremes.mostMillion()
              && prices.perGw
                      * Math.abs(
                          extremes.gw(question, plan) - extremes.gw(question, extremes.cheapest()))
                  > 0.05 * allowance;
      if (settled && !falling && plan.cost > extremes.mostMillion() && !retreated) {
        // A local optimum that is too dear: go on from as far towards it as the allowance pays for.
        plan = extremes.affordable(plan);
        extremes.offer(plan);
        master.propose(plan);
        retreated = true;
      } else if ((settled && !falling) || (sign < 0 && endGw() < 1e-7)) {
        return;
      }
    }
  }

  /** The zones' cheapest plans at these prices, costed without them. */
  private Candidate answer(StockSeries slopes, Prices prices, Candidate near) {
    List<PlantSeries> charges = world.charges(slopes);
    List<ZoneLp> relaxed = instance.relaxed(prices.multipliers).world.zones();
    return instance.plan(
        world.inEachZone(
            z -> {
              ZoneLp zone = relaxed.get(z);
              double[] costs = zone.costs(zone.blankCharges());
              extremes
                  .terms
                  .get(question)
                  .get(z)
                  .forEach((column, weight) -> costs[column] -= sign * weight * prices.perGw);
              Vertex found =
                  zone.withCosts(costs).solveFrom(charges.get(z), near.vertices.get(z).basis, stop);
              return world.zones().get(z).point(zone.model.tightened(found.values), found);
            }));
  }

  /** The experience of the end so far, but with these stocks at their most or their least. */
  private StockSeries pulled(Set<Integer> stocks, boolean cheap) {
    ExperienceBounds widest = new ExperienceBounds(world);
    StockSeries pull = cheap ? widest.most : widest.least;
    return world.each(
        (a, p) -> (stocks.contains(a) ? pull : extremes.end(question, sign).paths).at(a, p));
  }

  private Set<Integer> ownStocks() {
    CapacityQuestion asked = extremes.questions.get(question);
    return IntStream.range(0, world.learningCosts().size())
        .filter(
            a ->
                world.learningCosts().get(a).members().stream()
                    .anyMatch(
                        member ->
                            asked
                                .plants(
                                    instance.model.zones.get(member.zone()), instance.model.input)
                                .anyMatch(i -> i == member.plant())))
        .boxed()
        .collect(Collectors.toSet());
  }

  private double endGw() {
    return extremes.gw(question, extremes.end(question, sign));
  }

  private LimitRow limit(int k) {
    return instance.model.coupling.get(k);
  }

  private double[] each(IntToDoubleFunction figure) {
    return IntStream.range(0, firstMultipliers.length).mapToDouble(figure).toArray();
  }
}
