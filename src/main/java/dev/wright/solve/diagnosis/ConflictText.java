package dev.wright.solve.diagnosis;

import dev.wright.formulation.RegionModel;
import dev.wright.formulation.Rule;
import dev.wright.table.Numbers;
import java.util.List;

/** Puts a clash into the user's terms, with the input rows behind it. */
record ConflictText(RegionModel model) {
  private static final int MOST_LINES = 12;
  private static final int MOST_ORIGINS = 4;

  /** {@code broken} is one rule in each year that it fails, the first of them by {@code amount}. */
  String paragraph(List<Rule> broken, double amount, List<List<Rule>> lines) {
    Rule first = broken.get(0);
    StringBuilder text = new StringBuilder("In region " + model.region().id() + ", ");
    text.append(describe(List.of(first))).append(" is missed by ").append(Numbers.brief(amount));
    text.append(' ').append(first.unit().amount).append(origins(List.of(first))).append('.');
    List<Rule> later = broken.stream().filter(rule -> rule.period() > first.period()).toList();
    if (!later.isEmpty()) {
      text.append(" It also fails in ").append(years(later)).append('.');
    }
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
