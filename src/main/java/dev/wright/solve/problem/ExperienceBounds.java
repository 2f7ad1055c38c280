package dev.wright.solve.problem;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.formulation.WorldModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The least and most y of each learning cost and period among the plans still in question. The most
 * may be infinite. Ranges only shrink.
 */
public final class ExperienceBounds {
  /** A change below this share of a range is not worth another pass. */
  private static final double WORTHWHILE = 0.01;

  public final StockSeries least;
  public final StockSeries most;
  final Subproblem subproblem;
  final List<PaceTiers> paces;

  /** G at each allowance, by learning cost, tier and period. */
  final double[][][] costAtKnots;

  private final List<Cover> covers;

  // G at each end.
  final StockSeries costAtLeast;
  final StockSeries costAtMost;
  private boolean empty;
  private boolean moved;

  /** y of {@code whole} is at least {@code ratio} x y of {@code part}, by their members alone. */
  private record Cover(int whole, int part, double ratio) {}

  /** The ranges that build rates and limits allow. */
  public ExperienceBounds(Subproblem subproblem) {
    this.subproblem = subproblem;
    List<ZoneLp> zones = subproblem.zones();
    least = sums(r -> zones.get(r).buildBounds.leastGw);
    paces = subproblem.learningCosts().stream().map(a -> new PaceTiers(a, zones)).toList();
    most = subproblem.each((a, p) -> Math.max(least.at(a, p), paces.get(a).most[p]));
    costAtKnots = new double[paces.size()][][];
    Arrays.setAll(costAtKnots, this::knotCosts);
    costAtLeast =
        subproblem.each((a, p) -> subproblem.learningCosts().get(a).cost(p, least.at(a, p)));
    costAtMost =
        subproblem.each((a, p) -> subproblem.learningCosts().get(a).cost(p, most.at(a, p)));
    covers = zones.size() == 1 ? covers(subproblem.learningCosts()) : List.of();
    for (int a = 0; a < most.size(); a++) {
      for (int p = 1; p < subproblem.periods(); p++) {
        lower(a, p - 1, most.at(a, p));
      }
    }
  }

  public ExperienceBounds(ExperienceBounds other) {
    subproblem = other.subproblem;
    covers = other.covers;
    paces = other.paces;
    costAtKnots = other.costAtKnots;
    least = other.least.copy();
    most = other.most.copy();
    costAtLeast = other.costAtLeast.copy();
    costAtMost = other.costAtMost.copy();
    empty = other.empty;
  }

  /** Whether no plan is left in question. */
  public boolean isEmpty() {
    return empty;
  }

  public StockSeries chords() {
    return subproblem.each(
        (a, p) -> subproblem.learningCosts().get(a).chord(p, least.at(a, p), most.at(a, p)));
  }

  /** Experience never falls, so a least value holds for all later periods too. */
  public void raise(int a, int period, double y) {
    for (int p = period; p < subproblem.periods() && y > least.at(a, p); p++) {
      moved |= y - least.at(a, p) > WORTHWHILE * Math.min(y, most.at(a, p) - least.at(a, p)) + 1e-9;
      empty |= y > most.at(a, p) + 1e-7 * (1 + y);
      least.set(a, p, Math.min(y, most.at(a, p)));
      costAtLeast.set(a, p, subproblem.learningCosts().get(a).cost(p, least.at(a, p)));
    }
  }

  /** A most value holds for all earlier periods too. */
  public void lower(int a, int period, double y) {
    for (int p = period; p >= 0 && y < most.at(a, p); p--) {
      moved |= most.at(a, p) - y > WORTHWHILE * Math.max(0, y - least.at(a, p)) + 1e-9;
      empty |= y < least.at(a, p) - 1e-7 * (1 + y);
      most.set(a, p, Math.max(y, least.at(a, p)));
      costAtMost.set(a, p, subproblem.learningCosts().get(a).cost(p, most.at(a, p)));
    }
  }

  /** The least that a plan in these ranges can cost, by this cut. */
  public double bound(Cut cut) {
    CutTerms terms = new CutTerms(this);
    terms.take(cut);
    double bound = cut.value;
    for (double[] byPeriod : terms.lowest) {
      for (double term : byPeriod) {
        bound += term;
      }
    }
    return bound;
  }

  /**
   * Drops every part of a range in which, by these cuts, no plan costs less than the cutoff.
   * Returns the cuts that did much.
   */
  public Set<Cut> narrow(List<Cut> cuts, double cutoff) {
    Set<Cut> useful = new LinkedHashSet<>();
    CutTerms terms = new CutTerms(this);
    boolean again = true;
    while (again) {
      again = false;
      for (int i = cuts.size() - 1; i >= 0 && !empty; i--) {
        moved = false;
        narrow(cuts.get(i), terms, cutoff);
        if (moved || empty) {
          useful.add(cuts.get(i));
          again = true;
        }
      }
    }
    return useful;
  }

  private void narrow(Cut cut, CutTerms terms, double cutoff) {
    terms.take(cut);
    // The lowest term is kept out of the sum, since it may be endlessly low and still be narrowed.
    double lowest = 0;
    double rest = cut.value;
    for (double[] byPeriod : terms.lowest) {
      for (double term : byPeriod) {
        rest += term < lowest ? lowest : term;
        lowest = term < lowest ? term : lowest;
      }
    }
    empty |= rest + lowest >= cutoff;
    if (empty || Double.isInfinite(rest)) {
      return;
    }
    // Every allowance is taken from the same ranges, before any of them moves.
    List<Runnable> changes = new ArrayList<>();
    for (int a = 0; a < terms.lowest.length; a++) {
      for (int p = 0; p < terms.lowest[a].length; p++) {
        double term = terms.lowest[a][p];
        double allowed = cutoff - rest + (term == lowest ? 0 : term - lowest);
        int learning = a;
        int period = p;
        if (terms.atMost[a][p] > allowed) {
          double y = terms.edge(cut, a, p, most.at(a, p), allowed);
          changes.add(() -> lower(learning, period, y));
        }
        if (terms.atLeast[a][p] > allowed) {
          double y = terms.edge(cut, a, p, least.at(a, p), allowed);
          changes.add(() -> raise(learning, period, y));
        }
      }
    }
    changes.forEach(Runnable::run);
    if (!changes.isEmpty()) {
      spread();
    }
  }

  private void spread() {
    for (Cover cover : covers) {
      for (int p = 0; p < subproblem.periods(); p++) {
        raise(cover.whole(), p, cover.ratio() * least.at(cover.part(), p));
        lower(cover.part(), p, most.at(cover.whole(), p) / cover.ratio());
      }
    }
  }

  private double[][] knotCosts(int a) {
    LearningCost learning = subproblem.learningCosts().get(a);
    return Arrays.stream(paces.get(a).allowance)
        .map(
            knots ->
                IntStream.range(0, knots.length)
                    .mapToDouble(p -> learning.cost(p, knots[p]))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static List<Cover> covers(List<LearningCost> learningCosts) {
    List<Cover> covers = new ArrayList<>();
    for (int whole = 0; whole < learningCosts.size(); whole++) {
      for (int part = 0; part < learningCosts.size(); part++) {
        double ratio = Double.POSITIVE_INFINITY;
        for (WorldModel.Member member : learningCosts.get(part).members()) {
          double weight =
              learningCosts.get(whole).members().stream()
                  .filter(other -> other.plant() == member.plant())
                  .mapToDouble(WorldModel.Member::weight)
                  .sum();
          ratio = Math.min(ratio, weight / member.weight());
        }
        if (whole != part && ratio > 0) {
          covers.add(new Cover(whole, part, ratio));
        }
      }
    }
    return covers;
  }

  private StockSeries sums(IntFunction<PlantSeries> figure) {
    List<double[]> sums = subproblem.learningCosts().stream().map(a -> a.sum(figure)).toList();
    return subproblem.each((a, p) -> sums.get(a)[p]);
  }
}
