package dev.wright.solve.diagnosis;

import dev.wright.formulation.Constraint;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.model.Horizon;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import java.util.List;

/** Puts conflicting constraints into the user's terms, with the input rows behind it. */
record ConflictText(Horizon horizon) {
  private static final int MOST_LINES = 12;
  private static final int MOST_ORIGINS = 4;

  /** {@code broken} is one rule in each year that it fails, the first of them by {@code amount}. */
  String paragraph(List<Constraint> broken, double amount, List<List<Constraint>> lines) {
    Constraint first = broken.get(0);
    StringBuilder text = new StringBuilder(opening(first, amount));
    List<Constraint> later =
        broken.stream().filter(rule -> rule.period() > first.period()).toList();
    if (!later.isEmpty()) {
      text.append(" It also fails in ").append(years(later)).append('.');
    }
    if (lines.isEmpty()) {
      return text
          + " No technology of this region can give it: see regions/availability.csv"
          + switch (first.kind()) {
            case RESERVE -> ", and firm_share in data/technologies.csv.";
            case FUEL -> ", makes in data/technologies.csv, and regions/fuel_prices.csv.";
            default -> ".";
          };
    }
    text.append(" It conflicts with:");
    lines.stream()
        .limit(MOST_LINES)
        .forEach(
            line ->
                text.append("\n  - ")
                    .append(describe(line))
                    .append(
                        line.get(0).area().equals(first.area())
                            ? ""
                            : ", in " + line.get(0).area().name())
                    .append(origins(line)));
    return text
        + (lines.size() > MOST_LINES ? "\n  - and " + (lines.size() - MOST_LINES) + " more" : "");
  }

  /**
   * For a limit on several zones. {@code lines} are the other such limits that it conflicts with.
   */
  String unreachable(Constraint broken, double amount, List<List<Constraint>> lines) {
    return lines.isEmpty()
        ? opening(broken, amount)
            + " That is as near as its regions can come under their own demand, limits and build rates, at any cost."
        : paragraph(List.of(broken), amount, lines);
  }

  private String opening(Constraint broken, double amount) {
    return (broken.area().regions().size() == 1 ? "In region " : "In ")
        + broken.area().name()
        + ", "
        + describe(List.of(broken))
        + " is violated by "
        + (!isLevers(broken)
            ? Numbers.brief(amount) + " " + broken.unit().amount
            : broken.kind() == Constraint.Kind.BUDGET
                ? NumberWords.plain(amount / 1000) + " Gt"
                : NumberWords.plain(amount) + " " + broken.unit().amount)
        + origins(List.of(broken))
        + ".";
  }

  private String describe(List<Constraint> alike) {
    Constraint rule = alike.get(0);
    String value = Numbers.brief(rule.value());
    String last = Numbers.brief(alike.get(alike.size() - 1).value());
    value += last.equals(value) ? "" : " to " + last;
    if (isLevers(rule)) {
      return leverWords(rule)
          + (rule.kind() == Constraint.Kind.BUDGET ? "" : " in " + years(alike));
    }
    String what =
        switch (rule.kind()) {
          case LIMIT, PRICED_LIMIT ->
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
          case RETIREMENT -> "early_retirement_share of " + value + " for " + rule.subject();
          case FLEET, PENALTY -> "the existing " + value + " GW of " + rule.subject();
          case BUDGET -> "the carbon budget of " + value + " Mt for " + rule.label();
          case FUEL -> "the fuel demand of " + value + " TWh of " + rule.subject();
          case LINK, LINK_LIMIT ->
              "the "
                  + rule.name().replace("_link", "")
                  + " of "
                  + value
                  + " of the "
                  + rule.subject();
          case PAST ->
              "the "
                  + value
                  + " GW of "
                  + rule.subject()
                  + " that was built earlier and still stands";
        };
    return rule.kind() == Constraint.Kind.BUDGET ? what : what + " in " + years(alike);
  }

  private static boolean isLevers(Constraint rule) {
    return (rule.kind() == Constraint.Kind.LIMIT || rule.kind() == Constraint.Kind.BUDGET)
        && !rule.origins().isEmpty()
        && rule.origins().stream().allMatch(LeverEntry::isIn);
  }

  /** A lever's limit in the lever's own words and unit, since no one typed its row. */
  private static String leverWords(Constraint rule) {
    if (rule.kind() == Constraint.Kind.BUDGET) {
      return "the carbon budget of "
          + NumberWords.plain(rule.value() / 1000)
          + " Gt for "
          + rule.label();
    }
    String amount =
        rule.name().endsWith("share")
            ? NumberWords.plain(100 * rule.value()) + "% of demand"
            : NumberWords.plain(rule.value())
                + (rule.name().endsWith("year") ? " GW a year" : " GW");
    return "the %s of %s for %s"
        .formatted(
            rule.name().startsWith("min_") ? "target" : "limit",
            amount,
            Names.spaced(rule.subject()));
  }

  private String years(List<Constraint> rules) {
    List<Integer> years =
        rules.stream().map(rule -> horizon.year(rule.period())).distinct().sorted().toList();
    return years.size() > 3
        ? years.size() + " periods from " + years.get(0) + " to " + years.get(years.size() - 1)
        : String.join(", ", years.stream().map(String::valueOf).toList());
  }

  private static String origins(List<Constraint> rules) {
    List<String> origins =
        rules.stream().flatMap(rule -> rule.origins().stream()).distinct().toList();
    String shown = String.join("; ", origins.subList(0, Math.min(origins.size(), MOST_ORIGINS)));
    return origins.isEmpty() ? "" : " [" + shown + (origins.size() > MOST_ORIGINS ? "; ...]" : "]");
  }
}
