package dev.wright.solve.diagnosis;

import dev.wright.formulation.Constraint;
import dev.wright.formulation.ZoneModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * Finds the rules of an infeasible zone that contradict each other. Every rule gets a breach
 * variable, and a set of rules clashes if their breaches cannot all be 0. Rules are dropped one by
 * one while the rest still clash, so each that is left is needed. Then the likeliest culprit alone
 * is breached, which gives the amount.
 */
final class ConflictFinder {
  private static final int MOST_CLASHES = 2;
  private static final double TINY = 1e-7;

  /** What stands already: it may be a cause, and is never the culprit. */
  private static final Set<Constraint.Kind> GIVEN =
      Set.of(Constraint.Kind.FLEET, Constraint.Kind.PAST, Constraint.Kind.LINK);

  /** A breach of the build rate compounds, so a tiny early one must count as much as any other. */
  private static final double COMPOUNDING = 1e4;

  private final ZoneModel model;
  private final BooleanSupplier stop;
  private final LinearProgram elastic = new LinearProgram();

  /** The breach column of each row that has one. */
  private final Map<Integer, Integer> breach = new HashMap<>();

  private final List<List<Constraint>> breakable;

  ConflictFinder(ZoneModel model, BooleanSupplier stop) {
    this.stop = stop;
    this.model = model;
    breakable =
        grouped(
            model.rules().stream()
                .filter(
                    rule ->
                        rule.kind() != Constraint.Kind.PENALTY
                            && rule.kind() != Constraint.Kind.PRICED_LIMIT
                            && !GIVEN.contains(rule.kind()))
                .toList());
    LinearProgram strict = model.programme();
    strict.columns().forEach(column -> elastic.column(column, 0));
    breakable.stream()
        .flatMap(List::stream)
        .forEach(
            rule -> breach.put(rule.row(), elastic.column(Name.of("breach", "" + rule.row()), 0)));
    for (int index = 0; index < strict.rows().size(); index++) {
      LinearProgram.Row row = strict.rows().get(index);
      Terms terms = strict.terms(index);
      Integer column = breach.get(index);
      elastic.row(
          row, column == null ? terms : terms.add(Double.isFinite(row.lower()) ? 1 : -1, column));
    }
  }

  /** A paragraph for each clash; none if the zone is feasible. */
  List<String> explain() {
    List<String> paragraphs = new ArrayList<>();
    List<List<Constraint>> standing = new ArrayList<>(breakable);
    standing.sort(Comparator.comparingInt(ConflictFinder::suspicion));
    try (Simplex simplex = Simplex.of(elastic)) {
      while (paragraphs.size() < MOST_CLASHES && clash(simplex, standing)) {
        List<List<Constraint>> needed = involved(standing, simplex.duals());
        for (List<Constraint> group : List.copyOf(needed)) {
          List<List<Constraint>> others =
              needed.stream().filter(other -> !other.equals(group)).toList();
          if (needed.contains(group) && clash(simplex, others)) {
            needed = involved(others, simplex.duals());
          }
        }
        if (needed.isEmpty()) {
          break;
        }
        List<Constraint> culprit = needed.get(needed.size() - 1);
        paragraphs.addAll(measure(culprit, needed.subList(0, needed.size() - 1)));
        standing.remove(culprit);
      }
    }
    return paragraphs;
  }

  /** A scenario's rows are the likeliest to be at fault, then targets, then other limits. */
  private static int suspicion(List<Constraint> group) {
    Constraint rule = group.get(0);
    if (rule.kind() != Constraint.Kind.LIMIT && rule.kind() != Constraint.Kind.BUDGET) {
      return rule.kind() == Constraint.Kind.BUILD_RATE ? 0 : 1;
    }
    boolean patched =
        group.stream()
            .flatMap(each -> each.origins().stream())
            .anyMatch(origin -> !origin.matches("(?s)(regions/|[^/]*, sheet ).*"));
    boolean target = rule.name().startsWith("min_") || rule.unit() == Constraint.Unit.MT;
    return (patched ? 4 : 2) + (target ? 1 : 0);
  }

  private boolean clash(Simplex simplex, List<List<Constraint>> groups) {
    double[] costs =
        costs(
            groups.stream().flatMap(List::stream).toList(),
            rule -> rule.kind() == Constraint.Kind.BUILD_RATE ? COMPOUNDING : 1);
    if (simplex.solve(costs, null, stop) != Simplex.Status.OPTIMAL) {
      return false;
    }
    double[] values = simplex.values();
    return breach.values().stream().mapToDouble(column -> costs[column] * values[column]).sum()
        > TINY;
  }

  /** Rules with no dual play no part in the proof that the others clash. */
  private static List<List<Constraint>> involved(List<List<Constraint>> groups, double[] duals) {
    return groups.stream()
        .filter(group -> group.stream().anyMatch(rule -> duals[rule.row()] != 0))
        .toList();
  }

  private List<String> measure(List<Constraint> culprit, List<List<Constraint>> others) {
    List<Constraint> held = others.stream().flatMap(List::stream).toList();
    LinearProgram strict = elastic.variant();
    held.forEach(rule -> strict.restrict(column(rule), 0, 0));
    try (Simplex simplex = Simplex.of(strict)) {
      if (simplex.solve(costs(culprit, rule -> 1), null, stop) != Simplex.Status.OPTIMAL) {
        return List.of();
      }
      double[] values = simplex.values();
      List<Constraint> broken =
          culprit.stream().filter(rule -> values[column(rule)] > TINY / COMPOUNDING).toList();
      if (broken.isEmpty()) {
        return List.of();
      }
      // The causes of the first year alone, unless its breach could as well have come later.
      double[] all = simplex.duals();
      boolean alone =
          simplex.solve(costs(broken.subList(0, 1), rule -> 1), null, stop)
                  == Simplex.Status.OPTIMAL
              && simplex.values()[column(broken.get(0))] > TINY;
      double[] duals = alone ? simplex.duals() : all;
      double amount = (alone ? simplex.values() : values)[column(broken.get(0))];
      List<Constraint> causes = new ArrayList<>(held);
      model.rules().stream()
          .filter(
              rule ->
                  GIVEN.contains(rule.kind())
                      && (rule.value() > 0 || rule.kind() == Constraint.Kind.LINK))
          .forEach(causes::add);
      causes.removeIf(rule -> Math.abs(weight(rule, duals)) <= TINY);
      return List.of(new ConflictText(model.horizon()).paragraph(broken, amount, grouped(causes)));
    }
  }

  private double[] costs(Collection<Constraint> rules, ToDoubleFunction<Constraint> price) {
    double[] costs = elastic.costs();
    rules.forEach(rule -> costs[column(rule)] = price.applyAsDouble(rule));
    return costs;
  }

  private int column(Constraint rule) {
    return Objects.requireNonNull(breach.get(rule.row()));
  }

  // A fleet's rows state changes, so its capacity in a period counts in that row and the next.
  private double weight(Constraint rule, double[] duals) {
    boolean hasNext =
        rule.kind() == Constraint.Kind.FLEET && rule.period() + 1 < model.horizon().periods();
    return duals[rule.row()] - (hasNext ? duals[rule.row() + 1] : 0);
  }

  /** Rules that differ only in their year, or for demand in their slice, together. */
  static List<List<Constraint>> grouped(List<Constraint> rules) {
    Map<List<String>, List<Constraint>> groups = new LinkedHashMap<>();
    for (Constraint rule : rules) {
      String subject = rule.kind() == Constraint.Kind.DEMAND ? "" : rule.subject();
      groups
          .computeIfAbsent(
              List.of(rule.area().name(), rule.name(), subject, rule.label()),
              key -> new ArrayList<>())
          .add(rule);
    }
    return List.copyOf(groups.values());
  }
}
