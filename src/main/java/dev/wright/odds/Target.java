package dev.wright.odds;

import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.sweep.outcome.Figures;
import dev.wright.sweep.outcome.Measure;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A level that a figure may pass.
 *
 * @param year the first of a reported period
 */
record Target(Figures.Key key, int year, boolean atLeast, double level) {
  private static final List<String> OF_A_TECHNOLOGY =
      Outcome.MEASURES.stream().map(Measure::column).toList();

  /** Lets a figure that a limit holds at the level count as passing. */
  private static final double ROUNDING = 1e-6;

  static Target read(JsonValue json, Case input, Problems problems) {
    json.withKeys(problems, "quantity", "technology", "region", "year", "at_least", "at_most");
    String quantity = json.get("quantity").choice(Figures.QUANTITIES, problems);
    List<String> areas = new ArrayList<>(List.of(Figures.whole(input)));
    input.regions().forEach(region -> areas.add(region.id()));
    String area =
        json.has("region")
            ? json.get("region").spelt(areas, "unknown region", problems)
            : areas.get(0);
    String subject = "";
    if (OF_A_TECHNOLOGY.contains(quantity)) {
      subject =
          json.get("technology")
              .spelt(
                  subjects(input, quantity, area), "no technology there has this figure", problems);
    } else if (json.has("technology")) {
      problems.error(json.get("technology").problem(quantity + " is of all technologies", ""));
    }
    List<Integer> years = input.settings().reportedYears();
    int year = json.get("year").integer(Range.YEAR, problems);
    if (json.has("year") && !years.contains(year)) {
      problems.error(
          json.get("year")
              .problem(
                  "no reported period starts in this year",
                  "They are " + Names.list(years.stream().map(String::valueOf).toList()) + "."));
    }
    boolean atLeast = json.has("at_least");
    if (atLeast == json.has("at_most")) {
      problems.error(json.problem("a target has one level", "Give \"at_least\" or \"at_most\"."));
      return new Target(new Figures.Key(quantity, area, subject), year, atLeast, 0);
    }
    Range range = quantity.equals(Measure.SHARE.column()) ? Range.FRACTION : Range.ANY;
    return new Target(
        new Figures.Key(quantity, area, subject),
        year,
        atLeast,
        json.get(atLeast ? "at_least" : "at_most").number(range, problems));
  }

  boolean isPassedBy(double value) {
    double slack = ROUNDING * Math.max(1, Math.abs(level));
    return atLeast ? value >= level - slack : value <= level + slack;
  }

  /** A group has no cost of its own, and only generators have a share. */
  private static Set<String> subjects(Case input, String quantity, String area) {
    Set<String> names = new LinkedHashSet<>();
    input.regions().stream()
        .filter(region -> area.equals(Area.WORLD) || area.equals(region.id()))
        .flatMap(region -> region.plants().stream())
        .map(Plant::technology)
        .filter(one -> one.isGenerator() || !quantity.equals(Measure.SHARE.column()))
        .forEach(
            one -> {
              names.add(one.id());
              names.addAll(quantity.contains("_per_") ? List.of() : one.groups());
            });
    return names;
  }
}
