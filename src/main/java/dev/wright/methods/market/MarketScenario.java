package dev.wright.methods.market;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.economics.LearningCurve;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.read.CaseTable;
import dev.wright.methods.study.MarketCosts;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.StudyFile;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A scenario that puts a study's result on a technology of one case. */
public final class MarketScenario {
  /** Its name in a study's folder. */
  public static final String FILE = "scenario.json";

  private static final double MW_PER_GW = 1000;

  private final CaseFiles files;
  private final Case model;
  private final MarketCosts costs;
  private final MarketRequest request;
  private final List<String> technologies;
  private final String source;
  private final ObjectNode json = Json.object();
  private final ArrayNode patches = Json.array();
  private final List<String> notes = new ArrayList<>();

  /**
   * Makes the scenario that a study's {@code market} key asks for, and checks it on the case.
   *
   * @param cases gives the case under the scenario that this one is to extend, if any
   * @param source what the new rows are credited to
   */
  public MarketScenario(
      StudyFile file, MarketCosts costs, Function<String, CaseFiles> cases, String source) {
    this.costs = costs;
    this.source = source;
    String start = start(file);
    files = cases.apply(start);
    model = files.check();
    request = MarketRequest.read(file, costs, model);
    technologies = request.technologies();
    notes.add(description());
    if (request.keepsNonLearningCost()) {
      notes.add("That is the part that learns in the case; any other capital cost stays on top.");
    }
    replaceCurves();
    if (!request.keepsNonLearningCost()
        && remove(CaseTable.CAPITAL_COSTS, "technology", technologies)) {
      notes.add("That is the whole capital cost, so the part that did not learn is removed.");
    }
    setTerms();
    json.put("description", String.join(" ", notes)).set("patches", patches);
    files.patched(json, FILE).check();
    if (!start.isEmpty()) {
      List.of(start.split("\\+", -1)).forEach(json.putArray("extends")::add);
    }
  }

  // A path would mean one file beside the study, and another beside its result.
  private static String start(StudyFile file) {
    JsonValue given = file.get("market").get("scenario");
    String names = given.text("", file.problems()).strip();
    if (names.contains("/") || names.contains("\\")) {
      file.problems()
          .error(given.problem("a path", "Give the name of one of the case's scenarios."));
    }
    file.check();
    return names;
  }

  public JsonNode json() {
    return json;
  }

  /** What the scenario does, in sentences. */
  public List<String> notes() {
    return notes;
  }

  private String description() {
    Money money = new Money(model.settings().currency());
    return "In the case %s, the scenario starts %s at %s and %s MW, learning at %s%s."
        .formatted(
            Names.quoted(model.settings().name()),
            String.join(" and ", technologies),
            money.per(request.startCost(), "kW"),
            NumberWords.precise(costs.capex().start()),
            NumberWords.precisePercent(costs.capex().rate()),
            request.floor() > 0 ? " down to " + NumberWords.precise(request.floor()) : "");
  }

  // Only curves that no other technology is on are changed; one keeps its name, so that other
  // scenarios can still refer to it.
  private void replaceCurves() {
    List<String> own = new ArrayList<>();
    for (Curve curve : model.curves()) {
      List<String> users = curve.components().stream().map(c -> c.technology().id()).toList();
      List<String> others = users.stream().filter(id -> !technologies.contains(id)).toList();
      if (others.isEmpty() && !users.isEmpty()) {
        own.add(curve.id());
      } else if (others.size() < users.size()
          && !request.matureCurve().equals(Optional.of(curve))) {
        notes.add("It leaves the curve %s to %s.".formatted(curve.id(), Names.list(others)));
      }
    }
    double ownShare = 1 - costs.sharedShare();
    String id = own.isEmpty() ? freeName() : own.get(0);
    List<String> dropped = ownShare > 0 && !own.isEmpty() ? own.subList(1, own.size()) : own;
    remove(CaseTable.COMPONENTS, "technology", technologies);
    remove(CaseTable.LOCAL_STARTS, "curve", own);
    remove(CaseTable.INNOVATIONS, "curve", dropped);
    remove(CaseTable.CURVES, "curve", dropped);
    if (ownShare > 0) {
      addCurve(id, ownShare);
      join(id, 1);
    }
    request.matureCurve().ifPresent(this::share);
  }

  private void addCurve(String id, double share) {
    LearningCurve capex = costs.capex();
    ObjectNode row =
        patch(CaseTable.CURVES)
            .putArray("add")
            .addObject()
            .put("curve", id)
            .put("scope", "global")
            .put("start_gw", tidy(capex.start() / MW_PER_GW))
            .put("start_cost_per_kw", tidy(share * request.startCost()))
            .put("learning_rate", tidy(capex.rate()));
    if (Double.isFinite(capex.transition())) {
      row.put("transition_gw", tidy(capex.transition() / MW_PER_GW))
          .put("later_learning_rate", tidy(capex.laterRate()));
    }
    if (request.floor() > 0) {
      row.put("floor_per_kw", tidy(share * request.floor()));
    }
  }

  // weight x the mature curve's price = the shared share of the start cost
  private void share(Curve mature) {
    join(mature.id(), costs.sharedShare() * request.startCost() / MarketRequest.startPrice(mature));
    notes.add(
        "Of that cost, %s is on the curve %s, which keeps the case's rate of %s."
            .formatted(
                NumberWords.precisePercent(costs.sharedShare()),
                mature.id(),
                NumberWords.precisePercent(mature.smooth().rate())));
  }

  private void join(String curve, double weight) {
    ArrayNode rows = patch(CaseTable.COMPONENTS).putArray("add");
    for (String technology : technologies) {
      rows.addObject()
          .put("technology", technology)
          .put("curve", curve)
          .put("weight", tidy(weight));
    }
  }

  private void setTerms() {
    Map<String, Double> terms = new TreeMap<>(costs.terms());
    costs
        .runningCosts()
        .forEach((column, cost) -> terms.put(column, cost * request.exchangeRate()));
    if (!terms.isEmpty()) {
      ObjectNode set = where(CaseTable.TECHNOLOGIES, "technology", technologies).putObject("set");
      terms.forEach((column, value) -> set.put(column, tidy(value)));
      notes.add("O&M and lifetime are the study's; output and the discount rate stay the case's.");
    }
  }

  // A patch that matches nothing is an error, so only names that have rows are removed.
  private boolean remove(CaseTable table, String column, List<String> names) {
    List<String> typed =
        files.table(table).rows().stream().map(row -> Names.fold(row.text(column))).toList();
    List<String> present = names.stream().filter(name -> typed.contains(Names.fold(name))).toList();
    if (!present.isEmpty()) {
      where(table, column, present).put("remove", true).remove("source");
    }
    return !present.isEmpty();
  }

  private ObjectNode where(CaseTable table, String column, List<String> names) {
    ObjectNode patch = patch(table);
    names.forEach(patch.putObject("where").putArray(column)::add);
    return patch;
  }

  private ObjectNode patch(CaseTable table) {
    return patches.addObject().put("table", table.file()).put("source", source);
  }

  private String freeName() {
    List<String> taken = model.curves().stream().map(curve -> Names.fold(curve.id())).toList();
    String name = technologies.get(0);
    while (taken.contains(Names.fold(name))) {
      name += "_study";
    }
    return name;
  }

  private static double tidy(double value) {
    return Numbers.rounded(value, 12);
  }
}
