package dev.wright.methods.relatedness;

import static dev.wright.methods.relatedness.RelatedInputs.EMERGING;
import static dev.wright.methods.relatedness.RelatedInputs.HYBRID;
import static dev.wright.methods.relatedness.RelatedInputs.MATURE;

import dev.wright.economics.LearningCurve;
import dev.wright.methods.study.Answer;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.MarketCosts;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;

/** The rate that a history supports, and how kinship with a mature industry changes a forecast. */
public final class Relatedness {
  public static final List<StudyTable> TABLES =
      List.of(RelatedInputs.HISTORY, RelatedInputs.SCENARIO, RelatedInputs.COMPONENTS);

  private static final List<String> MEASURES =
      List.of("b", "learning_rate", "standard_error", "rmse", "r2", "mad", "mape");

  final RelatedInputs inputs;

  /** By the year they start from, the start year first, and then by model. */
  final Map<Double, Map<String, Fit>> fits = new LinkedHashMap<>();

  /** Each model's cost at the study's learning rate; none if the study gives no rate. */
  final Map<String, ToDoubleFunction<IndustryCapacity>> costs = new LinkedHashMap<>();

  private Relatedness(RelatedInputs inputs) {
    this.inputs = inputs;
    for (double year : inputs.fitYears()) {
      Map<String, Fit> byModel = new LinkedHashMap<>();
      List<Observation> used = RelatedInputs.from(inputs.history(), year);
      inputs.models().forEach((model, share) -> byModel.put(model, Fit.of(used, share)));
      fits.put(year, byModel);
    }
    double b = LearningCurve.exponent(inputs.learningRate());
    if (!Double.isNaN(b)) {
      inputs.models().keySet().forEach(model -> costs.put(model, at -> curve(model).cost(b, at)));
    }
    if (!Double.isNaN(inputs.spillover())) {
      costs.put("spillover", at -> curve(EMERGING).spilloverCost(b, inputs.spillover(), at));
    }
  }

  public static Answer run(StudyFile file) {
    Relatedness study = new Relatedness(RelatedInputs.read(file));
    if (study.fits.values().stream().flatMap(m -> m.values().stream()).anyMatch(Fit::isAtLimit)) {
      file.warn(
          "history",
          "a fit stopped at the end of the range searched, b from -1 to 3",
          "Learning does not explain these costs; check them and their units.");
    }
    List<Growth> scenarios = study.inputs.scenarios();
    return new Answer(
        study.results(),
        study.summary(study.eachFit(), Integer.MAX_VALUE),
        study.summary(List.of(), 2),
        List.of(
            study.fitTable(),
            study.fitted(),
            study.projection(scenarios),
            study.fittedProjection(),
            study.equivalents()),
        new RelatedReport(study).blocks(),
        Optional.of(study.marketCosts()));
  }

  /** The fits from the start year. */
  Map<String, Fit> mainFits() {
    return Objects.requireNonNull(fits.get(inputs.start().year()));
  }

  /** The model that fits best from the start year; the simplest of equals. */
  Map.Entry<String, Fit> best() {
    return mainFits().entrySet().stream()
        .reduce(
            (best, next) -> next.getValue().rmse() < best.getValue().rmse() - 1e-15 ? next : best)
        .orElseThrow();
  }

  DataTable fitTable() {
    List<String> header = new ArrayList<>(List.of("start_year", "model"));
    header.addAll(MEASURES);
    DataTable table = new DataTable("fits", header, new ArrayList<>());
    fits.forEach(
        (year, byModel) ->
            byModel.forEach(
                (model, fit) -> {
                  List<Object> row = new ArrayList<>(List.of(year, model));
                  row.addAll(measures(fit));
                  table.rows().add(row);
                }));
    return table;
  }

  /** Cost at the study's rate, with a column for each model. */
  DataTable projection(List<Growth> scenarios) {
    List<String> header = new ArrayList<>(List.of("scenario", "year", "emerging_mw", "mature_mw"));
    header.addAll(costs.keySet());
    DataTable table = new DataTable("projection", header, new ArrayList<>());
    for (Growth scenario : scenarios) {
      for (double year : inputs.years()) {
        IndustryCapacity at = scenario.at(year);
        List<Object> row =
            new ArrayList<>(List.of(scenario.name(), year, at.emergingMw(), at.matureMw()));
        costs.values().forEach(cost -> row.add(cost.applyAsDouble(at)));
        table.rows().add(row);
      }
    }
    return table;
  }

  DataTable fittedProjection() {
    DataTable table =
        DataTable.of("fitted_projection", "scenario", "start_year", "model", "year", "cost");
    for (Growth scenario : inputs.scenarios()) {
      fits.forEach(
          (from, byModel) ->
              byModel.forEach(
                  (model, fit) -> {
                    for (double year : inputs.years()) {
                      table.add(scenario.name(), from, model, year, fit.cost(scenario.at(year)));
                    }
                  }));
    }
    return table;
  }

  DataTable equivalents() {
    DataTable table =
        DataTable.of("equivalent_rates", "scenario", "year", "model", "matching", "learning_rate");
    for (Growth scenario : inputs.scenarios()) {
      for (double year : inputs.years()) {
        for (String model : inputs.models().keySet()) {
          for (String other : inputs.models().keySet()) {
            if (!model.equals(other)) {
              table.add(scenario.name(), year, model, other, rate(model, other, scenario.at(year)));
            }
          }
        }
      }
    }
    return table;
  }

  /** The capacities of the main scenario in the last of the study's years. */
  IndustryCapacity horizon() {
    return inputs.scenarios().get(0).at(inputs.years().get(inputs.years().size() - 1));
  }

  private DataTable fitted() {
    DataTable table = DataTable.of("fitted", "start_year", "model", "year", "observed", "fitted");
    fits.forEach(
        (from, byModel) ->
            byModel.forEach(
                (model, fit) -> {
                  for (Observation seen : RelatedInputs.from(inputs.history(), from)) {
                    table.add(from, model, seen.year(), seen.cost(), fit.cost(seen.capacity()));
                  }
                }));
    return table;
  }

  private RelatedCurve curve(String model) {
    return new RelatedCurve(inputs.start(), Objects.requireNonNull(inputs.models().get(model)));
  }

  // The rate at which one model costs what the other does at the study's rate.
  private double rate(String model, String other, IndustryCapacity at) {
    double cost = Objects.requireNonNull(costs.get(other)).applyAsDouble(at);
    return LearningCurve.rateOf(curve(model).exponentFor(cost, at));
  }

  private static List<Object> measures(Fit fit) {
    return List.of(
        fit.b(), fit.rate(), fit.standardError(), fit.rmse(), fit.r2(), fit.mad(), fit.mape());
  }

  private ResultJson results() {
    ResultJson byModel = new ResultJson();
    mainFits()
        .forEach((model, fit) -> byModel.with(model, ResultJson.row(MEASURES, measures(fit))));
    ResultJson results =
        new ResultJson()
            .with("start_year", inputs.start().year())
            .with("start_cost", inputs.start().cost())
            .with("relatedness", inputs.models().getOrDefault(HYBRID, Double.NaN))
            .with("fits", byModel)
            .with("best_fit", best().getKey());
    if (!inputs.scenarios().isEmpty()) {
      results.with("projection", projection(inputs.scenarios().subList(0, 1)));
      if (inputs.models().containsKey(MATURE)) {
        results
            .with("emerging_rate_matching_mature", rate(EMERGING, MATURE, horizon()))
            .with("mature_rate_matching_emerging", rate(MATURE, EMERGING, horizon()));
      }
    }
    return results
        .with("equivalent_rates", equivalents())
        .with("all_fits", fitTable())
        .with("fitted_projection", fittedProjection());
  }

  private List<String> summary(List<String> fitted, int mostScenarios) {
    List<String> lines = new ArrayList<>();
    Fit best = best().getValue();
    lines.add(
        "From %s, the history supports a learning rate of %s%s%s."
            .formatted(
                NumberWords.typed(inputs.start().year()),
                NumberWords.precisePercent(best.rate()),
                Double.isFinite(best.standardError())
                    ? " (standard error " + NumberWords.precisePercent(best.standardError()) + ")"
                    : "",
                mainFits().size() > 1 ? " under the best-fitting model, " + best().getKey() : ""));
    lines.addAll(fitted);
    inputs.scenarios().stream().limit(mostScenarios).map(this::projected).forEach(lines::add);
    if (!inputs.scenarios().isEmpty()
        && inputs.models().containsKey(MATURE)
        && Double.isFinite(rate(EMERGING, MATURE, horizon()))) {
      lines.add(
          "The emerging model matches the mature at %s, and the mature matches the emerging at %s."
              .formatted(
                  NumberWords.precisePercent(rate(EMERGING, MATURE, horizon())),
                  NumberWords.precisePercent(rate(MATURE, EMERGING, horizon()))));
    }
    return lines;
  }

  private List<String> eachFit() {
    List<String> lines = new ArrayList<>();
    fits.forEach(
        (year, byModel) -> {
          StringJoiner line =
              new StringJoiner(", ", "Fitted from " + NumberWords.typed(year) + ": ", ".");
          byModel.forEach(
              (model, fit) ->
                  line.add(
                      "%s %s (R2 %s)"
                          .formatted(
                              model,
                              NumberWords.precisePercent(fit.rate()),
                              NumberWords.precise(fit.r2()))));
          lines.add(line.toString());
        });
    return lines;
  }

  private String projected(Growth scenario) {
    double year = horizon().year();
    StringJoiner line = new StringJoiner(", ");
    costs.forEach(
        (model, cost) ->
            line.add(model + " " + NumberWords.precise(cost.applyAsDouble(scenario.at(year)))));
    return "Cost in %s at a rate of %s%s: %s."
        .formatted(
            NumberWords.typed(year),
            NumberWords.precisePercent(inputs.learningRate()),
            scenario.name().isEmpty() ? "" : " under " + scenario.name(),
            (line + " " + inputs.costUnit()).strip());
  }

  // The history may be of any cost, so it gives the curve's rate and experience but not its price.
  private MarketCosts marketCosts() {
    String model = inputs.models().containsKey(HYBRID) ? HYBRID : EMERGING;
    double rate =
        Double.isNaN(inputs.learningRate())
            ? Objects.requireNonNull(mainFits().get(model)).rate()
            : inputs.learningRate();
    double mw = inputs.history().get(inputs.history().size() - 1).capacity().emergingMw();
    return new MarketCosts(
        LearningCurve.of(mw, Double.NaN, rate), curve(model).relatedness(), Map.of(), Map.of());
  }
}
