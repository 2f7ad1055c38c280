package dev.wright.odds;

import dev.wright.input.model.Case;
import dev.wright.input.model.Shocks;
import dev.wright.input.model.Technology;
import dev.wright.odds.Uncertainty.Input;
import dev.wright.odds.Uncertainty.Source;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hipparchus.special.Erf;

/**
 * The numbered futures of a case. Each uncertain thing has random numbers of its own, seeded by its
 * name and the future's number. So two scenarios meet the same futures, and so do two studies of
 * different sizes. {@link Random} is specified to the bit, so they are the same on every Java.
 */
public final class Futures {
  private static final int DIGITS = 6;

  private final List<Source> sources;
  private final List<Integer> years;
  private final int seed;
  private final Map<String, String> tiers = new HashMap<>();

  public Futures(Uncertainty uncertainty, Case input, int seed) {
    sources = uncertainty.sources();
    years = input.settings().reportedYears();
    this.seed = seed;
    // Such as wave_moderate, which is the same device as wave.
    for (Technology tier : input.technologies()) {
      input.technologies().stream()
          .filter(first -> tier.id().startsWith(first.id() + "_"))
          .filter(
              first -> input.curves().stream().allMatch(c -> c.weightOf(first) == c.weightOf(tier)))
          .findFirst()
          .ifPresent(first -> tiers.put(tier.id(), first.id()));
    }
  }

  /** The future of this number, from 1. */
  public Shocks draw(int number) {
    return draw(number, name -> true);
  }

  /** The same future, of only the things with these names. */
  public Shocks draw(int number, Predicate<String> wanted) {
    Map<String, Double> floors = each(Input.FLOOR, wanted, one -> factor(one, number));
    Map<String, Shocks.Learning> curves = new TreeMap<>();
    Shocks.Drift still = new Shocks.Drift(List.of(0.0), 1);
    floors.forEach((name, floor) -> curves.put(name, new Shocks.Learning(0, floor, still)));
    curves.putAll(
        each(
            Input.LEARNING,
            wanted,
            one -> learning(one, number, floors.getOrDefault(one.name(), 1.0))));
    return new Shocks(
        curves,
        each(Input.FUEL_PRICE, wanted, one -> drift(one, number)),
        each(Input.DEMAND, wanted, one -> drift(one, number)),
        each(Input.CAPITAL_COST, wanted, one -> drift(one, number)),
        each(Input.ADJUSTMENT, wanted, one -> factor(one, number)),
        each(Input.OM, wanted, one -> factor(one, number)),
        each(Input.YIELD, wanted, one -> factor(one, number)));
  }

  /** Random numbers of a future for something else that is uncertain. */
  public Random random(int number, String name) {
    long mixed = (seed * 0x9E3779B97F4A7C15L + number) * 0xD1B54A32D192ED03L + name.hashCode();
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return new Random(mixed ^ (mixed >>> 31));
  }

  private <T> Map<String, T> each(Input kind, Predicate<String> wanted, Function<Source, T> draw) {
    Map<String, T> all = new TreeMap<>();
    sources.stream()
        .filter(source -> source.input() == kind && wanted.test(source.name()))
        .forEach(source -> all.put(source.name(), draw.apply(source)));
    return all;
  }

  /**
   * The stochastic Wright's law. The exponent has the error sd, and each year adds u(t) + rho u(t -
   * 1) to the logarithm of the price, where u has the variance yearly_sd^2 / (1 + rho^2).
   */
  private Shocks.Learning learning(Source source, int number, double floor) {
    DoubleSupplier normal = normals(source, number);
    double exponent = source.number("sd") * normal.getAsDouble();
    double rho = source.number("persistence");
    double sd = source.number("yearly_sd") / Math.sqrt(1 + rho * rho);
    double[] before = {sd * normal.getAsDouble()};
    List<Double> logs =
        path(
            log -> {
              double u = sd * normal.getAsDouble();
              double next = log + u + rho * before[0];
              before[0] = u;
              return next;
            });
    return new Shocks.Learning(rounded(exponent), floor, new Shocks.Drift(logs, 1));
  }

  /** x(t) = persistence x(t - 1) + a trend with the error sd + noise */
  private Shocks.Drift drift(Source source, int number) {
    DoubleSupplier normal = normals(source, number);
    double trend = source.number("sd") * normal.getAsDouble();
    double persistence = source.row().number("persistence", 1);
    return new Shocks.Drift(
        path(log -> persistence * log + trend + source.number("yearly_sd") * normal.getAsDouble()),
        persistence);
  }

  /** A lognormal factor, times one that is uniform from 1 - below to 1 + above. */
  private double factor(Source source, int number) {
    double z = normals(source, number).getAsDouble();
    double uniform = (1 + Erf.erf(z / Math.sqrt(2))) / 2;
    return rounded(
        StrictMath.exp(source.number("sd") * z)
            * (1
                - source.number("below")
                + uniform * (source.number("below") + source.number("above"))));
  }

  /** From 0 in the first year, with a step each year, as each reported period finds it. */
  private List<Double> path(DoubleUnaryOperator step) {
    List<Double> logs = new ArrayList<>(List.of(0.0));
    double log = 0;
    for (int p = 1; p < years.size(); p++) {
      for (int year = years.get(p - 1); year < years.get(p); year++) {
        log = step.applyAsDouble(log);
      }
      logs.add(rounded(log));
    }
    return logs;
  }

  /** correlation x what all of this input share + sqrt(1 - correlation^2) x its own */
  private DoubleSupplier normals(Source source, int number) {
    boolean ofDevice = source.input() == Input.OM || source.input() == Input.YIELD;
    String name = ofDevice ? tiers.getOrDefault(source.name(), source.name()) : source.name();
    Random shared = random(number, source.input().word());
    Random own = random(number, source.input().word() + " " + Names.fold(name));
    double correlation = source.number("correlation");
    return () ->
        correlation * shared.nextGaussian()
            + Math.sqrt(1 - correlation * correlation) * own.nextGaussian();
  }

  private static double rounded(double value) {
    return Numbers.rounded(value, DIGITS) + 0.0;
  }
}
