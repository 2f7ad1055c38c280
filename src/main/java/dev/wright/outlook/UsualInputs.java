package dev.wright.outlook;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The inputs that are tried for any technology, where it has them. The ranges are assumptions. */
final class UsualInputs {
  private final CaseFiles files;
  private final Case input;
  private final Entrant entrant;
  private final List<UncertainInput> found = new ArrayList<>();

  private UsualInputs(CaseFiles files, Entrant entrant) {
    this.files = files;
    this.entrant = entrant;
    input = files.check();
  }

  static List<UncertainInput> of(CaseFiles files, Entrant entrant) {
    return new UsualInputs(files, entrant).all();
  }

  private List<UncertainInput> all() {
    Predicate<Row> own = row -> entrant.owns(row.text("technology"), input);
    Predicate<Row> ownCurve = onCurves(ownCurves());
    Predicate<Row> otherCurve =
        onCurves(input.curves().stream().filter(curve -> !entrant.isOn(curve)).toList());
    if (ownCurves().isEmpty()) {
      add(
          "Capital cost",
          0.75,
          1.25,
          by -> scale(CaseTable.CAPITAL_COSTS, own, by, "capex_per_kw"));
    }
    add("Start cost", 0.75, 1.25, by -> startCosts(ownCurve, by));
    add(
        "Learning rate",
        0.7,
        1.3,
        by -> scale(CaseTable.CURVES, ownCurve, by, "learning_rate", "later_learning_rate"));
    add("Floor", 0.7, 1.3, by -> floors(ownCurve, by));
    add(
        "O&M",
        0.7,
        1.3,
        by ->
            scale(
                CaseTable.TECHNOLOGIES,
                own,
                by,
                "fixed_om_per_kw_year",
                "fixed_om_share",
                "variable_om_per_mwh"));
    if (entrant.members().stream().allMatch(each -> each.isGenerator() && each.fuel().isEmpty())) {
      add("Yield", 0.8, 1.2, by -> yields(own, by));
    }
    add("Resource", 0.5, 2, by -> resources(own, by));
    add("Carbon price", 0.5, 1.5, this::carbonPrices);
    add(
        "Rivals' capital cost",
        0.8,
        1.2,
        by ->
            Stream.of(
                    scale(CaseTable.CAPITAL_COSTS, own.negate(), by, "capex_per_kw"),
                    // A grant that stayed as it is could exceed the lower cost.
                    scale(CaseTable.SUBSIDIES, own.negate(), by, "grant_per_kw"),
                    startCosts(otherCurve, by),
                    floors(otherCurve, by))
                .flatMap(steps -> steps));
    return found;
  }

  /** Those that it has to itself, or else the dearest that it shares. */
  private List<Curve> ownCurves() {
    List<Curve> on = input.curves().stream().filter(entrant::isOn).toList();
    List<Curve> alone =
        on.stream()
            .filter(
                curve ->
                    curve.components().stream()
                        .allMatch(part -> entrant.members().contains(part.technology())))
            .toList();
    Comparator<Curve> cost =
        Comparator.comparingDouble(
            curve -> curve.weightOf(entrant.members().get(0)) * curve.smooth().startPrice());
    return alone.isEmpty() ? on.stream().max(cost).stream().toList() : alone;
  }

  private void add(String name, double low, double high, DoubleFunction<Stream<ObjectNode>> steps) {
    if (steps.apply(low).findAny().isPresent()) {
      found.add(
          new UncertainInput(name, end(name, "low", low, steps), end(name, "high", high, steps)));
    }
  }

  private UncertainInput.End end(
      String name, String side, double by, DoubleFunction<Stream<ObjectNode>> steps) {
    ObjectNode scenario = Json.object();
    steps.apply(by).forEach(scenario.putArray("patches")::add);
    return new UncertainInput.End(
        side, "x " + Numbers.text(by), () -> files.patched(scenario, name + ", " + side));
  }

  private Stream<ObjectNode> startCosts(Predicate<Row> curves, double by) {
    return Stream.of(CaseTable.CURVES, CaseTable.LOCAL_STARTS)
        .flatMap(table -> scale(table, curves, by, "start_cost_per_kw"));
  }

  /** The price that is financed goes with the floor, on which most building is done. */
  private Stream<ObjectNode> floors(Predicate<Row> curves, double by) {
    List<ObjectNode> floors = scale(CaseTable.CURVES, curves, by, "floor_per_kw").toList();
    return floors.isEmpty()
        ? Stream.empty()
        : Stream.concat(
            floors.stream(), scale(CaseTable.REFERENCE_PRICES, curves, by, "price_per_kw"));
  }

  private Stream<ObjectNode> resources(Predicate<Row> own, double by) {
    String limit = "max_capacity_gw";
    return scale(CaseTable.LIMITS, own.and(row -> row.text("limit").equals(limit)), by, "value")
        .map(
            step -> {
              step.withObjectProperty("where").put("limit", limit);
              return step;
            });
  }

  private Stream<ObjectNode> carbonPrices(double by) {
    return scale(CaseTable.CARBON_PRICES, row -> true, by, "price_per_t");
  }

  /** No slice can give more than its capacity. */
  private Stream<ObjectNode> yields(Predicate<Row> own, double by) {
    ObjectNode step = Json.object().put("table", CaseTable.AVAILABILITY.file());
    ArrayNode rows = step.putArray("add");
    for (Row row : files.table(CaseTable.AVAILABILITY).rows().stream().filter(own).toList()) {
      ObjectNode changed = rows.addObject();
      List.of("region", "technology", "slice").forEach(key -> changed.put(key, row.text(key)));
      changed.put("availability", Math.min(1, by * row.number("availability")));
      changed.put("source", "assumption");
    }
    return rows.isEmpty() ? Stream.empty() : Stream.of(step);
  }

  /** A patch for the technologies, curves or regions of these rows; none if it would do nothing. */
  private Stream<ObjectNode> scale(
      CaseTable table, Predicate<Row> picks, double by, String... columns) {
    List<Row> rows = files.table(table).rows().stream().filter(picks).toList();
    List<String> used =
        Stream.of(columns).filter(c -> rows.stream().anyMatch(r -> r.number(c, 0) != 0)).toList();
    if (used.isEmpty()) {
      return Stream.empty();
    }
    String key =
        Stream.of("technology", "curve", "region")
            .filter(files.table(table).schema().names()::contains)
            .findFirst()
            .orElseThrow();
    ObjectNode step = Json.object().put("table", table.file());
    ArrayNode names = step.putObject("where").putArray(key);
    rows.stream().map(row -> row.text(key)).distinct().forEach(names::add);
    used.forEach(column -> step.withObjectProperty("scale").put(column, by));
    return Stream.of(step);
  }

  private static Predicate<Row> onCurves(List<Curve> curves) {
    return row ->
        curves.stream().anyMatch(c -> Names.fold(c.id()).equals(Names.fold(row.text("curve"))));
  }
}
