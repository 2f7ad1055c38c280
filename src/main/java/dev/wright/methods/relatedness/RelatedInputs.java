package dev.wright.methods.relatedness;

import static dev.wright.methods.study.StudyFile.AMOUNT;
import static dev.wright.methods.study.StudyFile.AMOUNT_OR_ZERO;

import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.Column;
import dev.wright.table.JsonValue;
import dev.wright.table.NumberWords;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A checked {@code relatedness} study. An optional number that is absent is NaN.
 *
 * @param history by rising year, from before the start year too
 * @param start the start year's capacities, with the cost from which projections begin
 * @param fitYears the years from which to fit, the start year first
 * @param models the relatedness of each model by name; only {@code emerging} for a plain history
 * @param scenarios the one that the answer is about first; none if the study only fits
 * @param costUnit for labels
 */
record RelatedInputs(
    List<Observation> history,
    Observation start,
    List<Double> fitYears,
    double learningRate,
    Map<String, Double> models,
    double spillover,
    List<Growth> scenarios,
    List<Double> years,
    String costUnit) {

  static final String EMERGING = "emerging";
  static final String HYBRID = "hybrid";
  static final String MATURE = "mature";

  private static final Range YEAR = Range.between(1, 9999);
  private static final int MAX_SCENARIOS = 20;
  private static final int MAX_MILESTONES = 200;
  static final StudyTable HISTORY =
      new StudyTable(
          "history",
          withCapacities(Column.number("cost", AMOUNT))
              .alsoHeaded("cost", "(.*_)?(cost|lcoe|capex|price)(_.*)?")
              .keyedBy("year"),
          List.of(
              List.of("year", "emerging_mw", "mature_mw", "cost"),
              List.of("year", "emerging_mw", "cost")));
  static final StudyTable SCENARIO =
      new StudyTable(
          "scenario",
          withCapacities(Column.name("scenario").optional()).keyedBy("scenario", "year"),
          List.of(List.of("year", "emerging_mw", "mature_mw"), List.of("year", "emerging_mw")));
  static final StudyTable COMPONENTS =
      new StudyTable(
          "components",
          Schema.of(
                  Column.name("name"),
                  Column.number("cost", AMOUNT_OR_ZERO),
                  Column.number("relatedness", Range.FRACTION))
              .alsoHeaded("name", "component"));

  static RelatedInputs read(StudyFile file) {
    file.allow(
        "history",
        "start_year",
        "start_cost",
        "fit_from",
        "learning_rate",
        "relatedness",
        "components",
        "spillover",
        "scenario",
        "scenario_name",
        "growth",
        "years",
        "cost_unit",
        "market");
    List<Row> rows = byYear(HISTORY.rows(file));
    boolean hasMature = rows.stream().anyMatch(row -> row.has("mature_mw"));
    checkCapacities(file, rows, hasMature);
    boolean projects = file.hasRows("scenario");
    double rate =
        projects || file.has("learning_rate") || file.has("spillover")
            ? file.number("learning_rate", StudyFile.LEARNING_RATE)
            : Double.NaN;
    Map<String, Double> models = models(file, hasMature);
    double spillover = file.number("spillover", Range.between(0, 10), Double.NaN);
    boolean logistic =
        file.choice("growth", List.of("milestones", "logistic"), "milestones").equals("logistic");
    List<Double> years = projects ? file.numbers("years", YEAR) : List.of();
    for (String key : List.of("years", "growth", "scenario_name")) {
      if (file.hasRows(key) && !projects) {
        file.warn(key, "ignored, as there is no scenario to project", "");
      }
    }
    if (projects && file.has("years") && !file.hasRows("years")) {
      file.error("years", "the list is empty", "Name the years to project to.");
    }
    file.check();
    List<Observation> history =
        rows.stream().map(row -> new Observation(capacity(row), row.number("cost"))).toList();
    List<Double> fitYears = fitYears(file, history);
    List<Growth> scenarios = projects ? scenarios(file, rows, hasMature, logistic) : List.of();
    Observation first = from(history, fitYears.get(0)).get(0);
    if (!Double.isNaN(spillover) && first.capacity().matureMw() == 0) {
      file.error("spillover", "this needs mature_mw above 0 in the start year", "");
    }
    checkYears(file, years, history.get(0).year(), scenarios);
    Observation start =
        new Observation(first.capacity(), file.number("start_cost", AMOUNT, first.cost()));
    String unit = file.text("cost_unit", file.money().currency());
    file.check();
    return new RelatedInputs(
        history, start, fitYears, rate, models, spillover, scenarios, years, unit);
  }

  static List<Observation> from(List<Observation> history, double year) {
    return history.stream().filter(seen -> seen.year() >= year).toList();
  }

  private static Schema withCapacities(Column other) {
    return Schema.of(
            Column.integer("year", YEAR),
            Column.number("emerging_mw", AMOUNT),
            Column.number("mature_mw", AMOUNT_OR_ZERO).optional(),
            other)
        .alsoHeaded("emerging_mw", "((offshore|(cumulative_)?capacity|cumulative)_)?\\(?mw\\)?")
        .alsoHeaded("mature_mw", "onshore_mw");
  }

  private static Map<String, Double> models(StudyFile file, boolean hasMature) {
    Map<String, Double> models = new LinkedHashMap<>(Map.of(EMERGING, 0.0));
    double share = file.number("relatedness", Range.FRACTION, Double.NaN);
    if (file.hasRows("components")) {
      // A = sum(alpha_i c_i) / sum(c_i)
      List<Row> parts = COMPONENTS.rows(file);
      double cost = parts.stream().mapToDouble(part -> part.number("cost")).sum();
      double related =
          parts.stream().mapToDouble(p -> p.number("cost") * p.number("relatedness")).sum();
      if (cost == 0 && !parts.isEmpty()) {
        file.error("components", "the costs add up to 0", "They weight the shares: fill them in.");
      }
      share = file.has("relatedness") ? share : related / cost;
    } else if (hasMature && file.hasRows("scenario") && !file.has("relatedness")) {
      file.error("relatedness", "the value is missing", "Give relatedness or components.");
    }
    if (hasMature) {
      if (!Double.isNaN(share)) {
        models.put(HYBRID, share);
      }
      models.put(MATURE, 1.0);
    } else if (share > 0 && !file.problems().hasErrors()) {
      file.error("history", "relatedness needs the column mature_mw", "");
    }
    return models;
  }

  private static List<Double> fitYears(StudyFile file, List<Observation> history) {
    List<Double> years = new ArrayList<>();
    years.add(
        file.has("start_year")
            ? fitYear(file, file.get("start_year"), history)
            : checkedFitYear(file, file.get("history"), history.get(0).year(), history));
    file.items("fit_from").forEach(year -> years.add(fitYear(file, year, history)));
    file.check();
    return years.stream().distinct().toList();
  }

  private static double fitYear(StudyFile file, JsonValue typed, List<Observation> history) {
    double year = file.number(typed, YEAR);
    return Double.isNaN(year) ? year : checkedFitYear(file, typed, year, history);
  }

  private static double checkedFitYear(
      StudyFile file, JsonValue typed, double year, List<Observation> history) {
    List<Observation> used = from(history, year);
    Observation last = history.get(history.size() - 1);
    if (used.isEmpty() || used.get(0).year() != year) {
      String span =
          NumberWords.typed(history.get(0).year()) + " to " + NumberWords.typed(last.year());
      file.problems()
          .error(typed.problem("not a year of the history", "It runs from " + span + "."));
    } else if (last.capacity().emergingMw() == used.get(0).capacity().emergingMw()) {
      String cause = "a fit needs a year after " + NumberWords.typed(year) + " with more capacity";
      file.problems().error(typed.problem(cause, "Start earlier, or add to the history."));
    }
    return year;
  }

  private static List<Growth> scenarios(
      StudyFile file, List<Row> history, boolean hasMature, boolean logistic) {
    Map<String, List<Row>> named = new LinkedHashMap<>();
    for (Row row : SCENARIO.rows(file)) {
      String name =
          named.keySet().stream()
              .filter(row.text("scenario")::equalsIgnoreCase)
              .findAny()
              .orElse(row.text("scenario"));
      named.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
    }
    file.check();
    if (named.size() > MAX_SCENARIOS) {
      file.error("scenario", "more than the limit of " + MAX_SCENARIOS + " scenarios", "");
    }
    List<String> names = List.copyOf(named.keySet());
    String chosen = file.choice("scenario_name", names, names.get(0));
    Row last = history.get(history.size() - 1);
    named.replaceAll((name, rows) -> byYear(rows));
    named.values().forEach(rows -> checkMilestones(file, last, rows, hasMature, logistic));
    file.check();
    List<IndustryCapacity> past = history.stream().map(RelatedInputs::capacity).toList();
    List<Growth> scenarios = new ArrayList<>();
    named.forEach(
        (name, rows) ->
            scenarios.add(
                name.equals(chosen) ? 0 : scenarios.size(),
                new Growth(
                    name, past, rows.stream().map(RelatedInputs::capacity).toList(), logistic)));
    return scenarios;
  }

  private static void checkMilestones(
      StudyFile file, Row last, List<Row> milestones, boolean hasMature, boolean logistic) {
    Row first = milestones.get(0);
    List<Row> path = new ArrayList<>(List.of(last));
    path.addAll(milestones);
    if (first.number("year") <= last.number("year")) {
      String cause = "a milestone must come after the history, which ends in " + last.text("year");
      file.problems().error(first.problem("year", cause, ""));
    } else if (milestones.size() > MAX_MILESTONES) {
      file.error("scenario", "more than the limit of " + MAX_MILESTONES + " milestones", "");
    } else {
      checkCapacities(file, path, hasMature);
    }
    double mature = capacity(last).matureMw();
    if (mature == 0 && milestones.stream().anyMatch(row -> capacity(row).matureMw() > 0)) {
      file.error("scenario", "mature_mw cannot grow at a rate from 0", "Give it in the history.");
    }
    if (logistic && milestones.size() < 2) {
      file.error("growth", "a logistic path needs at least two milestones", "Use milestones.");
    } else if (logistic && (last.number("emerging_mw") <= 1 || (mature > 0 && mature <= 1))) {
      file.error("growth", "a logistic path cannot start at 1 MW or less", "Use milestones.");
    }
  }

  private static void checkCapacities(StudyFile file, List<Row> rows, boolean hasMature) {
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      if (hasMature && !row.has("mature_mw")) {
        file.problems().error(row.problem("mature_mw", "the value is missing", "Fill it in."));
      }
      for (String column : List.of("emerging_mw", "mature_mw")) {
        if (at > 0 && row.number(column) < rows.get(at - 1).number(column)) {
          String cause = "less than in " + rows.get(at - 1).text("year");
          String hint = "Give cumulative capacity in MW, which never falls.";
          file.problems().error(row.problem(column, cause, hint));
        }
      }
    }
  }

  private static void checkYears(
      StudyFile file, List<Double> years, double firstYear, List<Growth> scenarios) {
    if (years.stream().anyMatch(year -> year < firstYear)) {
      file.error("years", "a year lies before the history", "");
    }
    for (Growth scenario : scenarios) {
      if (years.stream().anyMatch(year -> !(scenario.at(year).totalMw() <= 2 * AMOUNT.high()))) {
        file.error("years", "a year lies too far beyond the last milestone", "");
      } else if (years.stream().anyMatch(year -> year > scenario.lastMilestoneYear())) {
        file.warn("years", "a year lies beyond the last milestone, so growth is extrapolated", "");
      }
    }
  }

  private static List<Row> byYear(List<Row> rows) {
    return rows.stream().sorted(Comparator.comparingDouble(row -> row.number("year"))).toList();
  }

  private static IndustryCapacity capacity(Row row) {
    return new IndustryCapacity(
        row.number("year"), row.number("emerging_mw"), row.number("mature_mw", 0));
  }
}
