package dev.wright.solve;

import dev.wright.formulation.RegionModel;
import dev.wright.formulation.Rule;
import dev.wright.lp.Name;
import dev.wright.lp.Programme;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Names the rules of an infeasible region that contradict each other. Every rule may be broken at a
 * price, and the least breach is found. Then the first breach alone is minimised, with the others
 * held: the rows that have a dual in that LP are the ones that force it.
 */
final class Clashes {
  private static final int MOST_CLASHES = 2;
  private static final int MOST_LINES = 12;
  private static final int MOST_ORIGINS = 4;
  private static final double TINY = 1e-7;

  private final RegionModel model;
  private final List<Rule> breakable;

  Clashes(RegionModel model) {
    this.model = model;
    breakable = model.rules().stream().filter(rule -> price(rule) > 0).toList();
  }

  /** A paragraph for each clash; none if the region is feasible. */
  List<String> explain() {
    double[] breaches = relax(b -> price(breakable.get(b)), b -> Programme.INFINITY).breaches;
    List<Rule> broken = new ArrayList<>();
    for (int b = 0; b < breaches.length; b++) {
      if (breaches[b] > TINY) {
        broken.add(breakable.get(b));
      }
    }
    broken.sort(Comparator.comparingInt(Rule::period));
    List<String> clashes = new ArrayList<>();
    for (List<Rule> alike : grouped(broken).stream().limit(MOST_CLASHES).toList()) {
      int first = breakable.indexOf(alike.get(0));
      Relaxed alone =
          relax(
              b -> b == first ? 1 : 0,
              b ->
                  b == first
                      ? Programme.INFINITY
                      : breaches[b] > 0 ? breaches[b] * (1 + 1e-9) + 1e-10 : 0);
      clashes.add(paragraph(alike, breaches[first], alone.duals));
    }
    return clashes;
  }

  // A breach of the build rate compounds, so a tiny early one could stand in for any other. Limits
  // are the cheapest to break, since they are the likeliest to be mistyped.
  private static double price(Rule rule) {
    return switch (rule.kind()) {
      case LIMIT -> 1;
      case RESERVE, DEMAND -> 100;
      case BUILD_RATE -> 1e6;
      case PENALTY, FLEET -> 0;
    };
  }

  private static final class Relaxed {
    final double[] breaches;
    final double[] duals;

    Relaxed(double[] breaches, double[] duals) {
      this.breaches = breaches;
      this.duals = duals;
    }
  }

  private Relaxed relax(IntToDoubleFunction price, IntToDoubleFunction most) {
    Programme strict = model.programme();
    Programme elastic = new Programme();
    strict.columns().forEach(column -> elastic.column(column, 0));
    Map<Integer, Integer> breachOfRow = new HashMap<>();
    for (int b = 0; b < breakable.size(); b++) {
      int column =
          elastic.column(
              Name.of("breach", "" + b), 0, most.applyAsDouble(b), price.applyAsDouble(b));
      breachOfRow.put(breakable.get(b).row(), column);
    }
    for (int index = 0; index < strict.rows().size(); index++) {
      Programme.Row row = strict.rows().get(index);
      Terms terms = strict.terms(index);
      Integer breach = breachOfRow.get(index);
      elastic.row(
          row, breach == null ? terms : terms.add(Double.isFinite(row.lower()) ? 1 : -1, breach));
    }
    try (Simplex simplex = Simplex.of(elastic)) {
      double[] breaches = new double[breakable.size()];
      if (simplex.solve(elastic.costs(), null, () -> false) != Simplex.Status.OPTIMAL) {
        return new Relaxed(breaches, new double[strict.rows().size()]);
      }
      System.arraycopy(simplex.values(), strict.columns().size(), breaches, 0, breaches.length);
      return new Relaxed(breaches, simplex.duals());
    }
  }

  private String paragraph(List<Rule> broken, double amount, double[] duals) {
    Rule first = broken.get(0);
    StringBuilder text = new StringBuilder("In region " + model.region().id() + ", ");
    text.append(describe(List.of(first))).append(" is missed by ").append(Numbers.brief(amount));
    text.append(' ').append(first.unit().amount).append(origins(List.of(first))).append('.');
    List<Rule> later = broken.stream().filter(rule -> rule.period() > first.period()).toList();
    if (!later.isEmpty()) {
      text.append(" It also fails in ").append(years(later)).append('.');
    }
    List<Rule> causes =
        model.rules().stream()
            .filter(rule -> !rule.equals(first) && rule.kind() != Rule.Kind.PENALTY)
            .filter(rule -> rule.kind() != Rule.Kind.FLEET || rule.value() > 0)
            .filter(rule -> Math.abs(weight(rule, duals)) > TINY)
            .sorted(Comparator.comparing(Rule::kind))
            .toList();
    List<List<Rule>> lines = grouped(causes);
    if (lines.isEmpty()) {
      return text
          + " No technology of this region can give it: see regions/availability.csv"
          + (first.kind() == Rule.Kind.RESERVE
              ? ", and firm_share in data/technologies.csv."
              : ".");
    }
    text.append(" It clashes with:");
    lines.stream()
        .limit(MOST_LINES)
        .forEach(line -> text.append("\n  - ").append(describe(line)).append(origins(line)));
    return text
        + (lines.size() > MOST_LINES ? "\n  - and " + (lines.size() - MOST_LINES) + " more" : "");
  }

  // A fleet's rows state changes, so its capacity in a period counts in that row and the next.
  private double weight(Rule rule, double[] duals) {
    boolean hasNext =
        rule.kind() == Rule.Kind.FLEET && rule.period() + 1 < model.horizon().periods();
    return duals[rule.row()] - (hasNext ? duals[rule.row() + 1] : 0);
  }

  /** Rules that differ only in their year, or for demand in their slice, together. */
  private static List<List<Rule>> grouped(List<Rule> rules) {
    Map<List<String>, List<Rule>> groups = new LinkedHashMap<>();
    for (Rule rule : rules) {
      String subject = rule.kind() == Rule.Kind.DEMAND ? "" : rule.subject();
      groups
          .computeIfAbsent(List.of(rule.name(), subject, rule.label()), key -> new ArrayList<>())
          .add(rule);
    }
    return List.copyOf(groups.values());
  }

  private String describe(List<Rule> alike) {
    Rule rule = alike.get(0);
    String value = Numbers.brief(rule.value());
    String last = Numbers.brief(alike.get(alike.size() - 1).value());
    value += last.equals(value) ? "" : " to " + last;
    String what =
        switch (rule.kind()) {
          case LIMIT ->
              rule.name()
                  + " of "
                  + value
                  + " for "
                  + rule.subject()
                  + (rule.label().isEmpty() ? "" : " (" + rule.label() + ")");
          case BUILD_RATE -> "the build_rate of " + value + "-fold a year for " + rule.subject();
          case DEMAND ->
              "the demand"
                  + (alike.size() == 1 ? " of " + value + " GW in slice " + rule.subject() : "");
          case RESERVE -> "the reserve_margin's " + value + " GW of firm capacity";
          case FLEET, PENALTY -> "the existing " + value + " GW of " + rule.subject();
        };
    return what + " in " + years(alike);
  }

  private String years(List<Rule> rules) {
    List<Integer> years =
        rules.stream()
            .map(rule -> model.horizon().year(rule.period()))
            .distinct()
            .sorted()
            .toList();
    return years.size() > 3
        ? years.size() + " periods from " + years.get(0) + " to " + years.get(years.size() - 1)
        : String.join(", ", years.stream().map(String::valueOf).toList());
  }

  private static String origins(List<Rule> rules) {
    List<String> origins =
        rules.stream().flatMap(rule -> rule.origins().stream()).distinct().toList();
    String shown = String.join("; ", origins.subList(0, Math.min(origins.size(), MOST_ORIGINS)));
    return origins.isEmpty() ? "" : " [" + shown + (origins.size() > MOST_ORIGINS ? "; ...]" : "]");
  }
}
