package dev.wright.input.check;

import dev.wright.economics.LearningCurve;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Numbers;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the learning curves with their components, local starts and innovations. */
final class CurveReader {
  private final CaseTables tables;
  private final Definitions names;
  private final Problems problems;
  private final Map<String, Technology> technologies;
  private final Map<String, List<Row>> components;
  private final Map<String, List<Row>> innovations;
  private final Map<String, List<Row>> outside;
  private final Map<String, List<Row>> referencePrices;
  private final RegionalRows<String> starts;

  CurveReader(
      CaseTables tables, Definitions names, List<Technology> technologies, Problems problems) {
    this.tables = tables;
    this.names = names;
    this.problems = problems;
    this.technologies =
        technologies.stream().collect(Collectors.toMap(Technology::id, Function.identity()));
    Function<Row, String> curve = row -> names.curves().of(row.text("curve"));
    components = tables.rows(CaseTable.COMPONENTS).stream().collect(Collectors.groupingBy(curve));
    innovations = tables.rows(CaseTable.INNOVATIONS).stream().collect(Collectors.groupingBy(curve));
    outside =
        tables.rows(CaseTable.OUTSIDE_EXPERIENCE).stream().collect(Collectors.groupingBy(curve));
    referencePrices =
        tables.rows(CaseTable.REFERENCE_PRICES).stream().collect(Collectors.groupingBy(curve));
    starts = new RegionalRows<>(tables.rows(CaseTable.LOCAL_STARTS), names.regions(), curve);
  }

  List<Curve> read() {
    return names.curves().rows().stream().map(this::curve).toList();
  }

  /** The part of a technology's capital cost that learns, at the start. */
  static double startCost(List<Curve> curves, Technology technology, String region) {
    double cost = 0;
    for (Curve curve : curves) {
      for (Curve.Component component : curve.components()) {
        if (component.technology().id().equals(technology.id())) {
          LearningCurve smooth = curve.localStarts().getOrDefault(region, curve.smooth());
          cost += component.weight() * Math.max(smooth.startPrice(), smooth.floor());
        }
      }
    }
    return cost;
  }

  private Curve curve(Row row) {
    String id = row.text("curve");
    checkStages(row);
    checkSteps(row);
    if (!components.containsKey(id)) {
      problems.warn(
          row.problem(
              "curve",
              "no technology is on this curve, so it has no effect",
              "Add a row to " + tables.name(CaseTable.COMPONENTS) + "."));
    }
    return new Curve(
        id,
        row.text("scope").equals("local"),
        smooth(row, row),
        localStarts(row),
        row.optionalNumber("max_gw"),
        row.optionalInteger("steps"),
        row.numbers("breakpoints_gw"),
        components(id),
        innovations.getOrDefault(id, List.of()).stream().map(CurveReader::innovation).toList(),
        outside(row),
        RegionalRows.series(referencePrices.getOrDefault(id, List.of()), "price_per_kw"));
  }

  private LearningCurve smooth(Row curve, Row start) {
    double floor = curve.number("floor_per_kw", 0);
    if (floor > start.number("start_cost_per_kw")) {
      problems.warn(
          start.problem(
              "start_cost_per_kw",
              "below the curve's floor_per_kw, so the price is always " + Numbers.text(floor),
              ""));
    }
    double rate = curve.number("learning_rate");
    return new LearningCurve(
        start.number("start_gw"),
        start.number("start_cost_per_kw"),
        rate,
        curve.number("transition_gw", Double.POSITIVE_INFINITY),
        curve.number("later_learning_rate", rate),
        floor);
  }

  private Map<String, LearningCurve> localStarts(Row curve) {
    Map<String, LearningCurve> local = new LinkedHashMap<>();
    for (String region : names.regions().all()) {
      for (Row start : starts.in(region, curve.text("curve"))) {
        if (curve.text("scope").equals("global")) {
          problems.error(
              start.problem(
                  "curve",
                  "a global curve has one start for the world",
                  "Make its scope local in " + curve.place() + ", or delete this row."));
        }
        local.put(region, smooth(curve, start));
      }
    }
    return Collections.unmodifiableMap(local);
  }

  private TimeSeries outside(Row curve) {
    List<Row> rows =
        outside.getOrDefault(curve.text("curve"), List.of()).stream()
            .sorted(Comparator.comparingInt(row -> row.integer("year")))
            .toList();
    if (!rows.isEmpty() && curve.text("scope").equals("local")) {
      problems.error(
          rows.get(0)
              .problem(
                  "curve",
                  "only a global curve can gain experience from outside",
                  "Make its scope global in " + curve.place() + ", or delete these rows."));
    } else if (!rows.isEmpty()
        && curve.number("later_learning_rate") > curve.number("learning_rate")) {
      problems.error(
          rows.get(0)
              .problem(
                  "curve",
                  "a curve whose later_learning_rate is the higher cannot gain experience from outside, as its cost would not be concave",
                  "Lower that rate in " + curve.place() + ", or delete these rows."));
    }
    for (int i = 1; i < rows.size(); i++) {
      Row before = rows.get(i - 1);
      if (rows.get(i).number("experience_gw") < before.number("experience_gw")) {
        problems.error(
            rows.get(i)
                .problem(
                    "experience_gw",
                    "experience cannot fall, but it is "
                        + before.text("experience_gw")
                        + " in "
                        + before.text("year"),
                    "Give all that has been built by each year, not that year's own building."));
      }
    }
    return RegionalRows.series(rows, "experience_gw");
  }

  private List<Curve.Component> components(String curve) {
    List<Curve.Component> found = new ArrayList<>();
    for (Row row : components.getOrDefault(curve, List.of())) {
      Technology technology = technologies.get(names.technologies().of(row.text("technology")));
      if (technology != null) {
        found.add(new Curve.Component(technology, row.number("weight")));
      }
    }
    return List.copyOf(found);
  }

  private static Curve.Innovation innovation(Row row) {
    return new Curve.Innovation(
        row.integer("year"),
        row.number("reduction"),
        row.number("transition_years", 0),
        row.number("programme_cost_million", 0),
        row.integer("programme_years"));
  }

  private void checkStages(Row row) {
    needs(row, "transition_gw", "later_learning_rate");
    needs(row, "later_learning_rate", "transition_gw");
  }

  private void checkSteps(Row row) {
    List<Double> breakpoints = row.numbers("breakpoints_gw");
    double start = row.number("start_gw");
    String notAboveStart = "must be above start_gw, " + Numbers.text(start);
    if (breakpoints.isEmpty()) {
      needs(row, "steps", "max_gw");
      if (row.number("max_gw") <= start) {
        problems.error(
            row.problem(
                "max_gw", notAboveStart, "It counts all experience, not new capacity alone."));
      }
      return;
    }
    if (row.has("steps")) {
      problems.error(
          row.problem("steps", "the curve also has breakpoints_gw", "Leave one of the two blank."));
    }
    for (int i = 1; i < breakpoints.size(); i++) {
      if (breakpoints.get(i) <= breakpoints.get(i - 1)) {
        problems.error(
            row.problem(
                "breakpoints_gw",
                "breakpoints must rise, but %s follows %s"
                    .formatted(
                        Numbers.text(breakpoints.get(i)), Numbers.text(breakpoints.get(i - 1))),
                "Spaces part the numbers, so use none as a thousands separator."));
        return;
      }
    }
    if (breakpoints.get(breakpoints.size() - 1) <= start) {
      problems.error(row.problem("breakpoints_gw", "the last breakpoint " + notAboveStart, ""));
    }
  }

  private void needs(Row row, String given, String partner) {
    if (row.has(given) && !row.has(partner)) {
      problems.error(
          row.problem(
              given,
              "the pair is half given: " + partner + " is missing",
              "Give " + partner + " too, or leave " + given + " blank."));
    }
  }
}
