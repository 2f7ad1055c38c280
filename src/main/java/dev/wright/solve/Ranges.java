package dev.wright.solve;

import dev.wright.formulation.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;

/**
 * The least and most y of each axis and period among the plans still in question. The most may be
 * infinite. Ranges only shrink.
 */
final class Ranges {
  private static final int BISECTIONS = 30;
  private static final double FARTHEST_GW = 1e18;

  /** A change below this share of a range is not worth another pass. */
  private static final double WORTHWHILE = 0.01;

  final double[][] least;
  final double[][] most;
  private final Block block;
  private final List<Cover> covers;

  // G at each end.
  private final double[][] costAtLeast;
  private final double[][] costAtMost;
  private boolean empty;
  private boolean moved;

  /** y of {@code whole} is at least {@code ratio} x y of {@code part}, by their members alone. */
  private record Cover(int whole, int part, double ratio) {}

  /** The ranges that build rates and limits allow. */
  Ranges(Block block) {
    this.block = block;
    List<RegionLp> regions = block.regions();
    least =
        block.axes().stream()
            .map(a -> a.sum(r -> regions.get(r).reach.leastGw))
            .toArray(double[][]::new);
    most =
        block.axes().stream()
            .map(a -> a.sum(r -> regions.get(r).reach.mostGw))
            .toArray(double[][]::new);
    costAtLeast = block.each((a, p) -> block.axes().get(a).cost(p, least[a][p]));
    costAtMost = block.each((a, p) -> block.axes().get(a).cost(p, most[a][p]));
    covers = regions.size() == 1 ? covers(block.axes()) : List.of();
    for (int a = 0; a < most.length; a++) {
      for (int p = 1; p < block.periods(); p++) {
        lower(a, p - 1, most[a][p]);
      }
    }
  }

  Ranges(Ranges other) {
    block = other.block;
    covers = other.covers;
    least = copy(other.least);
    most = copy(other.most);
    costAtLeast = copy(other.costAtLeast);
    costAtMost = copy(other.costAtMost);
    empty = other.empty;
  }

  /** Whether no plan is left in question. */
  boolean isEmpty() {
    return empty;
  }

  double[][] chords() {
    return block.each((a, p) -> block.axes().get(a).chord(p, least[a][p], most[a][p]));
  }

  /** How far the chord would lie below G at y, were the range cut to lie within these limits. */
  double error(int a, int p, double y, double atLeast, double atMost) {
    double from = Math.max(least[a][p], atLeast);
    double to = Math.min(most[a][p], atMost);
    if (y <= from || y >= to) {
      return 0;
    }
    Axis axis = block.axes().get(a);
    return Math.max(0, axis.cost(p, y) - axis.cost(p, from) - axis.chord(p, from, to) * (y - from));
  }

  /** Experience never falls, so a least value holds for all later periods too. */
  void raise(int a, int period, double y) {
    for (int p = period; p < block.periods() && y > least[a][p]; p++) {
      moved |= y - least[a][p] > WORTHWHILE * Math.min(y, most[a][p] - least[a][p]) + 1e-9;
      empty |= y > most[a][p] + 1e-7 * (1 + y);
      least[a][p] = Math.min(y, most[a][p]);
      costAtLeast[a][p] = block.axes().get(a).cost(p, least[a][p]);
    }
  }

  /** A most value holds for all earlier periods too. */
  void lower(int a, int period, double y) {
    for (int p = period; p >= 0 && y < most[a][p]; p--) {
      moved |= most[a][p] - y > WORTHWHILE * Math.max(0, y - least[a][p]) + 1e-9;
      empty |= y < least[a][p] - 1e-7 * (1 + y);
      most[a][p] = Math.max(y, least[a][p]);
      costAtMost[a][p] = block.axes().get(a).cost(p, most[a][p]);
    }
  }

  /**
   * The least that a plan in these ranges can cost. By the cut, cost >= value + the sum of (G(y) -
   * slope x y), and each of those terms is concave, so it is least at an end of its range.
   */
  double bound(Cut cut) {
    double bound = cut.value;
    for (int a = 0; a < least.length; a++) {
      for (int p = 0; p < least[a].length; p++) {
        bound += term(cut, a, p);
      }
    }
    return bound;
  }

  /**
   * Drops every part of a range in which, by these cuts, no plan costs less than the cutoff.
   * Returns the cuts that did much.
   */
  Set<Cut> narrow(List<Cut> cuts, double cutoff) {
    Set<Cut> useful = new LinkedHashSet<>();
    boolean again = true;
    while (again) {
      again = false;
      for (int i = cuts.size() - 1; i >= 0 && !empty; i--) {
        moved = false;
        narrow(cuts.get(i), cutoff);
        if (moved || empty) {
          useful.add(cuts.get(i));
          again = true;
        }
      }
    }
    return useful;
  }

  private void narrow(Cut cut, double cutoff) {
    // The lowest term is kept out of the sum, since it may be endlessly low and still be narrowed.

    double lowest = 0;
    double rest = cut.value;
    for (int a = 0; a < least.length; a++) {
      for (int p = 0; p < least[a].length; p++) {
        double term = term(cut, a, p);
        rest += Math.max(lowest, term);
        lowest = Math.min(lowest, term);
      }
    }
    empty |= rest + lowest >= cutoff;
    if (empty || Double.isInfinite(rest)) {
      return;
    }
    // Every allowance is taken from the same ranges, before any of them moves.
    List<Runnable> changes = new ArrayList<>();
    for (int a = 0; a < least.length; a++) {
      for (int p = 0; p < least[a].length; p++) {
        double term = term(cut, a, p);
        double allowed = cutoff - rest + (term == lowest ? 0 : term - lowest);
        int axis = a;
        int period = p;
        if (atMost(cut, a, p) > allowed) {
          double y = edge(cut, a, p, least[a][p], most[a][p], allowed);
          changes.add(() -> lower(axis, period, y));
        } else if (atLeast(cut, a, p) > allowed) {
          double y = edge(cut, a, p, most[a][p], least[a][p], allowed);
          changes.add(() -> raise(axis, period, y));
        }
      }
    }
    changes.forEach(Runnable::run);
    if (!changes.isEmpty()) {
      spread();
    }
  }

  // The term is within the allowance at `inside` and over it at `outside`. Being concave, it is
  // over it all the way between `outside` and any other point at which it is.
  private double edge(Cut cut, int a, int p, double inside, double outside, double allowed) {
    Axis axis = block.axes().get(a);
    double slope = cut.slopes[a][p];
    DoublePredicate within = y -> axis.cost(p, y) - slope * y <= allowed;
    // Close in on the edge from the finite end first, by doubling.
    boolean rising = inside < outside;
    double near = Math.min(inside, outside);
    double far = Math.max(inside, outside);
    double trial = 2 * near + 1;
    while (trial < far && within.test(trial) == rising) {
      if (trial > FARTHEST_GW) {
        return outside;
      }
      near = trial;
      trial *= 2;
    }
    far = Math.min(far, trial);
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (near + far) / 2;
      if (within.test(middle) == rising) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return rising ? far : near;
  }

  private void spread() {
    for (Cover cover : covers) {
      for (int p = 0; p < block.periods(); p++) {
        raise(cover.whole(), p, cover.ratio() * least[cover.part()][p]);
        lower(cover.part(), p, most[cover.whole()][p] / cover.ratio());
      }
    }
  }

  private double term(Cut cut, int a, int p) {
    return Math.min(atLeast(cut, a, p), atMost(cut, a, p));
  }

  private double atLeast(Cut cut, int a, int p) {
    return costAtLeast[a][p] - cut.slopes[a][p] * least[a][p];
  }

  private double atMost(Cut cut, int a, int p) {
    if (Double.isFinite(most[a][p])) {
      return costAtMost[a][p] - cut.slopes[a][p] * most[a][p];
    }
    double last = block.axes().get(a).tangent(p, most[a][p]);
    if (cut.slopes[a][p] == last) {
      return atLeast(cut, a, p); // The term never falls, and how far it rises is of no use.
    }
    return cut.slopes[a][p] < last ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  private static List<Cover> covers(List<Axis> axes) {
    List<Cover> covers = new ArrayList<>();
    for (int whole = 0; whole < axes.size(); whole++) {
      for (int part = 0; part < axes.size(); part++) {
        double ratio = Double.POSITIVE_INFINITY;
        for (Track.Member member : axes.get(part).members()) {
          double weight =
              axes.get(whole).members().stream()
                  .filter(other -> other.plant() == member.plant())
                  .mapToDouble(Track.Member::weight)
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

  private static double[][] copy(double[][] values) {
    return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }
}
