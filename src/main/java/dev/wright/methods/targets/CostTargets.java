package dev.wright.methods.targets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.methods.study.Answer;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.methods.targets.LcoeTarget.Costs;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.NumberWords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What each part may cost today, for a target LCOE after some deployment. */
public final class CostTargets {
  public static final List<StudyTable> TABLES = List.of(TargetInputs.CENTRES);

  /** One amount per kW: at the target, and allowed today in the three learning cases. */
  record Line(String name, double commercial, double low, double central, double high) {
    /** The cells of a table: the amounts, and 1 - commercial/today in each case. */
    List<Object> cells() {
      return List.of(name, commercial, low, central, high, cut(low), cut(central), cut(high));
    }

    double cut(double today) {
      return today == 0 ? 0 : 1 - commercial / today;
    }
  }

  /** An allowed cost beside the real one. */
  record Gap(String category, String centre, double allowed, double actual) {
    /** Negative means too expensive. */
    double share() {
      return (allowed - actual) / actual;
    }

    String name() {
      return centre.isEmpty() ? category : category + ": " + centre;
    }
  }

  private static final List<String> AMOUNTS =
      List.of(
          "commercial",
          "today_low",
          "today",
          "today_high",
          "reduction_low",
          "reduction",
          "reduction_high");

  final TargetInputs inputs;
  final List<Line> categories = new ArrayList<>();
  final Line contingency;
  final Line capex;
  final Line lifetimeOm;
  final List<Gap> gaps = new ArrayList<>();
  private final LcoeTarget target;
  private final LcoeTarget slow;
  private final LcoeTarget fast;

  private CostTargets(TargetInputs inputs) {
    this.inputs = inputs;
    target = inputs.target();
    slow = target.shifted(-TargetInputs.CASE_SHIFT);
    fast = target.shifted(TargetInputs.CASE_SHIFT);
    List<Costs> cases = List.of(target.commercial(), slow.today(), target.today(), fast.today());
    for (String name : cases.get(0).categories().keySet()) {
      categories.add(line(name, cases, costs -> costs.categories().getOrDefault(name, 0.0)));
    }
    contingency = line(TargetInputs.CONTINGENCY, cases, Costs::contingency);
    capex = line(TargetInputs.CAPEX, cases, Costs::capex);
    lifetimeOm = line(TargetInputs.LIFETIME_OM, cases, Costs::lifetimeOm);
    for (Centre centre : target.centres()) {
      centre
          .actualPerKw()
          .ifPresent(
              cost ->
                  gaps.add(new Gap(centre.category(), centre.name(), target.today(centre), cost)));
    }
    for (Line line : lines()) {
      Double actual = inputs.actual().get(line.name);
      if (actual != null) {
        gaps.add(new Gap(line.name, "", line.central, actual));
      }
    }
  }

  public static Answer run(StudyFile file) {
    CostTargets study = new CostTargets(TargetInputs.read(file));
    return new Answer(
        study.results(),
        study.summary(),
        List.of(
            study.centres(),
            table("categories", "category", study.categories),
            table("totals", "total", List.of(study.contingency, study.capex, study.lifetimeOm)),
            study.sensitivity(),
            study.gapTable()),
        new TargetsReport(study).blocks(),
        Optional.empty());
  }

  /** The study with a result's target and terms in place of its own, and nothing to compare. */
  public static StudyFile aimedAt(StudyFile file, Path result, String technology, String region) {
    ObjectNode patch = Json.object();
    Stream.of("target_lcoe", "capacity_factor", "discount_rate", "lifetime_years")
        .forEach(patch::putNull);
    Stream.of("description", "compare").forEach(patch::putNull);
    ObjectNode from = patch.putObject(MarketTarget.KEY);
    from.put("result", result.toAbsolutePath().toString());
    if (!technology.isEmpty()) {
      from.put("technology", technology);
    }
    if (!region.isEmpty()) {
      from.put("region", region);
    }
    JsonValue changed = file.json().merged(JsonValue.of(patch, "--from"));
    return new StudyFile(changed, file.folder(), file.problems());
  }

  /** The categories, then contingency, total CAPEX and lifetime O&amp;M. */
  List<Line> lines() {
    List<Line> lines = new ArrayList<>(categories);
    lines.addAll(List.of(contingency, capex, lifetimeOm));
    return lines;
  }

  static DataTable table(String name, String first, List<Line> lines) {
    List<String> header = new ArrayList<>(List.of(first));
    header.addAll(AMOUNTS);
    return new DataTable(name, header, lines.stream().map(Line::cells).toList());
  }

  DataTable centres() {
    List<String> header = new ArrayList<>(List.of("category", "cost_centre"));
    header.addAll(AMOUNTS);
    header.add("learning_rate");
    DataTable table = new DataTable("centres", header, new ArrayList<>());
    for (Centre centre : target.centres()) {
      List<Object> row = new ArrayList<>(List.of(centre.category()));
      row.addAll(
          new Line(
                  centre.name(),
                  target.commercial(centre),
                  slow.today(centre),
                  target.today(centre),
                  fast.today(centre))
              .cells());
      row.add(target.rate(centre.maturity()));
      table.rows().add(row);
    }
    return table;
  }

  DataTable gapTable() {
    DataTable table = DataTable.of("gaps", "category", "cost_centre", "allowed", "actual", "gap");
    gaps.forEach(gap -> table.add(gap.category, gap.centre, gap.allowed, gap.actual, gap.share()));
    return table;
  }

  private DataTable sensitivity() {
    DataTable table = DataTable.of("sensitivity", "input", "lowered", "raised");
    for (Sensitivity input : Sensitivity.values()) {
      table.add(
          input.key(),
          input.change(target, Sensitivity.LOWERED),
          input.change(target, Sensitivity.RAISED));
    }
    return table;
  }

  private static Line line(String name, List<Costs> cases, ToDoubleFunction<Costs> amount) {
    double[] values = cases.stream().mapToDouble(amount).toArray();
    return new Line(name, values[0], values[1], values[2], values[3]);
  }

  private ResultJson results() {
    ResultJson results = new ResultJson();
    inputs
        .market()
        .ifPresent(
            from ->
                results
                    .with("currency", from.money().currency())
                    .with(MarketTarget.KEY, from.json()));
    return results
        .with("capex_budget", target.budget())
        .with("weighted_learning_rate", target.weightedRate())
        .with("commercial", amounts(Line::commercial))
        .with("today", amounts(Line::central))
        .with("today_low", amounts(Line::low))
        .with("today_high", amounts(Line::high))
        .with("reduction", amounts(line -> line.cut(line.central)))
        .with("reduction_low", amounts(line -> line.cut(line.low)))
        .with("reduction_high", amounts(line -> line.cut(line.high)))
        .with("sensitivity", sensitivity())
        .with("gaps", gapTable())
        .with("centres", centres());
  }

  private ResultJson amounts(ToDoubleFunction<Line> amount) {
    ResultJson byCategory = new ResultJson();
    categories.forEach(line -> byCategory.with(line.name, amount.applyAsDouble(line)));
    ResultJson results = new ResultJson().with("categories", byCategory);
    for (Line total : List.of(contingency, capex, lifetimeOm)) {
      results.with(total.name, amount.applyAsDouble(total));
    }
    return results;
  }

  private List<String> summary() {
    Money money = inputs.money();
    List<String> lines = new ArrayList<>();
    lines.add(
        "To reach %s at %s MW, CAPEX may be %s today and must fall %s to %s."
            .formatted(
                money.per(target.lcoePerMwh(), "MWh"),
                NumberWords.precise(target.targetMw()),
                money.per(capex.central, "kW"),
                NumberWords.precisePercent(capex.cut(capex.central)),
                NumberWords.precise(capex.commercial)));
    inputs.market().ifPresent(from -> lines.add(from.sentence()));
    lines.add(
        "Lifetime O&M may be %s today and must fall to %s."
            .formatted(
                money.per(lifetimeOm.central, "kW"), NumberWords.precise(lifetimeOm.commercial)));
    lines.add(
        "The weighted learning rate is %s; 5 points less or more allows a CAPEX of %s or %s."
            .formatted(
                NumberWords.precisePercent(target.weightedRate()),
                NumberWords.precise(capex.low),
                NumberWords.precise(capex.high)));
    gaps.stream()
        .min(Comparator.comparingDouble(Gap::share))
        .ifPresent(
            worst ->
                lines.add(
                    worst.share() >= 0
                        ? "Every actual cost is within what is allowed."
                        : "%s is furthest off: %s is allowed against an actual %s, a gap of %s."
                            .formatted(
                                worst.name(),
                                money.per(worst.allowed, "kW"),
                                NumberWords.precise(worst.actual),
                                NumberWords.change(worst.share()))));
    return lines;
  }
}
