package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * Corrects slices against the hours. A slice starts as the mean of its hours, which smooths away
 * what makes wind and sun hard to use. Its length and each of its series are then multiplied by
 * exp(t), with the t that minimise
 *
 * <pre>the probes' squared misses + RESTRAINT x the sum of t^2</pre>
 *
 * by Levenberg-Marquardt steps. Every profile keeps its mean, and stays under its highest hour.
 */
final class Correction {
  private static final double RESTRAINT = 3e-3;
  private static final double NUDGE = 1e-3;
  private static final int MOST_IN_A_BLOCK = 250;
  private static final int TRIES = 6;

  private final List<Profile> profiles;
  private final List<Probe> probes;
  private final int steps;
  private final int slices;
  private final int regions;
  private final double[] plainHours;
  private final double[][] plain;

  /** The profiles that each row of t multiplies. Row 0 is of the slices' lengths, and has none. */
  private final List<List<Integer>> rows = new ArrayList<>();

  /** By row, then slice. */
  private final double[] t;

  private final List<StepBlock> blocks = new ArrayList<>();
  private final double[][] values;
  private DayLayout days;

  /** Some of t, which take a step together, and the probes that feel them. */
  private static final class StepBlock {
    final int[] members;
    final List<Probe> probes;
    double damping = 0.01;

    StepBlock(int[] members, List<Probe> probes) {
      this.members = members;
      this.probes = probes;
    }
  }

  /** From the slice of each hour, by region. A slice has as many hours in every region. */
  Correction(List<Profile> profiles, List<Probe> probes, int[][] sliceOf, SliceRecipe recipe) {
    this.profiles = profiles;
    this.probes = probes;
    steps = recipe.steps();
    slices = recipe.slices();
    plainHours = new double[slices];
    Arrays.stream(sliceOf[0]).forEach(s -> plainHours[s]++);
    plain = new double[profiles.size()][slices];
    Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
    for (int p = 0; p < profiles.size(); p++) {
      Profile profile = profiles.get(p);
      int[] sliceOfHour = sliceOf[profile.region()];
      for (int hour = 0; hour < sliceOfHour.length; hour++) {
        plain[p][sliceOfHour[hour]] += profile.shares()[hour] / plainHours[sliceOfHour[hour]];
      }
      alike
          .computeIfAbsent(List.of(profile.region(), profile.series()), key -> new ArrayList<>())
          .add(p);
    }
    boolean kept = !recipe.kept().isEmpty();
    if (kept) {
      System.arraycopy(recipe.keptHours(), 0, plainHours, 0, slices);
    }
    rows.add(List.of());
    rows.addAll(alike.values());
    t = new double[rows.size() * slices];
    values = new double[profiles.size()][];
    days = DayLayout.of(steps, plainHours);
    refresh(0);
    regions = profiles.get(profiles.size() - 1).region() + 1;
    // Each region of a set moves by itself, and so do the lengths that they share.
    for (int region = regions == 1 || kept ? 0 : -1; region < regions; region++) {
      int r = region;
      addBlocks(
          IntStream.range(kept ? 1 : 0, rows.size())
              .filter(
                  row ->
                      regions == 1
                          || r == (row == 0 ? -1 : profiles.get(rows.get(row).get(0)).region()))
              .toArray());
    }
  }

  DayLayout days() {
    return days;
  }

  /** By profile and slice. */
  double[][] values() {
    return values;
  }

  double cost() {
    return cost(misses(probes));
  }

  /** Takes a step in each block. */
  void improve() {
    blocks.forEach(this::step);
  }

  private void addBlocks(int[] own) {
    List<Probe> feeling =
        probes.stream()
            .filter(
                probe ->
                    Arrays.stream(own)
                        .anyMatch(row -> row == 0 || rows.get(row).stream().anyMatch(probe::reads)))
            .toList();
    int width = Math.max(1, MOST_IN_A_BLOCK / own.length);
    for (int first = 0; first < slices; first += width) {
      int from = first;
      int[] members =
          Arrays.stream(own)
              .flatMap(
                  row ->
                      IntStream.range(
                          row * slices + from, row * slices + Math.min(slices, from + width)))
              .toArray();
      blocks.add(new StepBlock(members, feeling));
    }
  }

  private void step(StepBlock block) {
    int n = block.members.length;
    double[] misses = misses(block.probes);
    double before = cost(misses);
    double[] from = Arrays.stream(block.members).mapToDouble(m -> t[m]).toArray();
    double[][] slopes = new double[n][];
    for (int i = 0; i < n; i++) {
      int member = block.members[i];
      t[member] += NUDGE;
      refresh(member / slices);
      slopes[i] = Hours.times(1 / NUDGE, misses(block.probes));
      Hours.add(slopes[i], -1 / NUDGE, misses);
      t[member] = from[i];
      refresh(member / slices);
    }
    double[][] normal = new double[n][n];
    double[] downhill = new double[n];
    for (int i = 0; i < n; i++) {
      downhill[i] = -dot(slopes[i], misses) - restraint(block.members[i]) * from[i];
      for (int j = 0; j <= i; j++) {
        normal[i][j] = dot(slopes[i], slopes[j]);
        normal[j][i] = normal[i][j];
      }
    }
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Array2DRowRealMatrix damped = new Array2DRowRealMatrix(normal);
      IntStream.range(0, n)
          .forEach(i -> damped.addToEntry(i, i, restraint(block.members[i]) + block.damping));
      double[] move =
          new CholeskyDecomposition(damped)
              .getSolver()
              .solve(new ArrayRealVector(downhill))
              .toArray();
      Hours.add(move, 1, from);
      set(block, move);
      if (cost(misses(block.probes)) < before) {
        block.damping /= 3;
        return;
      }
      block.damping = Math.min(1e3, 4 * block.damping + RESTRAINT);
    }
    set(block, from);
  }

  private void set(StepBlock block, double[] to) {
    IntStream.range(0, to.length).forEach(i -> t[block.members[i]] = to[i]);
    refresh(0);
  }

  /** New lengths change every profile's scale, since each keeps its mean. */
  private void refresh(int row) {
    if (row == 0) {
      days = DayLayout.of(steps, stretched(plainHours, 0));
      IntStream.range(1, rows.size()).forEach(this::refresh);
    }
    for (int p : rows.get(row)) {
      values[p] = Hours.scaledTo(profiles.get(p).mean(), stretched(plain[p], row), days.hours());
    }
  }

  private double[] stretched(double[] start, int row) {
    double[] stretched = new double[slices];
    for (int s = 0; s < slices; s++) {
      stretched[s] = start[s] * StrictMath.exp(t[row * slices + s]);
    }
    return stretched;
  }

  private double[] misses(List<Probe> which) {
    double[] misses = new double[which.stream().mapToInt(probe -> probe.levels.length).sum()];
    int at = 0;
    for (Probe probe : which) {
      probe.misses(values, days, misses, at);
      at += probe.levels.length;
    }
    return misses;
  }

  private double cost(double[] misses) {
    return dot(misses, misses)
        + IntStream.range(0, t.length).mapToDouble(m -> restraint(m) * t[m] * t[m]).sum();
  }

  /** Lengths that several regions share are held back for each of them. */
  private double restraint(int member) {
    return member < slices ? regions * RESTRAINT : RESTRAINT;
  }

  private static double dot(double[] a, double[] b) {
    return Hours.dot(a, 0, b, 0, 0, a.length);
  }
}
