package dev.wright.methods.futurecost;

import dev.wright.economics.LearningCurve;
import dev.wright.methods.study.Answer;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.MarketCosts;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.NumberWords;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a first farm and the mature technology could cost, given an uncertain breakdown. */
public final class FutureCost {
  public static final List<StudyTable> TABLES = List.of(BreakdownReader.ROWS);

  private static final int DEFAULT_SAMPLES = 10_000;

  /** Samples times rows. */
  private static final int MAX_DRAWS = 100_000_000;

  final Forecast forecast;
  final MonteCarlo monteCarlo;
  final Money money;
  final double targetMw;
  private final double firstMw;

  private FutureCost(StudyFile file) {
    file.allow("units", "first_mw", "target_mw", "rows", "monte_carlo", "market");
    money = file.money();
    firstMw = file.number("first_mw", StudyFile.AMOUNT);
    targetMw = file.number("target_mw", StudyFile.AMOUNT);
    if (targetMw <= firstMw) {
      file.error("target_mw", "this must be above first_mw, or there is nothing to learn from", "");
    }
    StudyFile sampling = file.object("monte_carlo", "samples", "seed");
    int samples =
        sampling.get("samples").integer(Range.between(100, 1e6), DEFAULT_SAMPLES, file.problems());
    int seed = sampling.get("seed").integer(Range.ANY, 1, file.problems());
    Breakdown breakdown = BreakdownReader.read(file, file.number("units", StudyFile.AMOUNT));
    if ((long) samples * breakdown.nodes().size() > MAX_DRAWS) {
      sampling.error("samples", "samples times rows is over the limit of 100 million", "");
    }
    forecast = new Forecast(breakdown, targetMw / firstMw);
    Estimate lcoe = forecast.lcoe();
    if (!Double.isFinite(lcoe.upper() + lcoe.projection())) {
      file.error("rows", "the LCOE is too large to work out", "Check the values and their units.");
    }
    file.check();
    if (lcoe.rate() < -1e-12) {
      file.warn(
          "target_mw",
          "the projected LCOE is above the upper bound of step 2, so its learning rate is negative",
          "Every part starts at its worst together, and this much learning does not make that up.");
    }
    monteCarlo = MonteCarlo.draw(breakdown, targetMw / firstMw, samples, seed);
  }

  public static Answer run(StudyFile file) {
    FutureCost study = new FutureCost(file);
    if (file.has("market") && study.forecast.capex().rate() < -1e-12) {
      file.warn("market", "CAPEX does not fall, so the scenario holds it at its projection", "");
    }
    return new Answer(
        study.results(),
        study.summary(),
        List.of(study.nodes(), study.steps(), study.contributors(), study.percentiles()),
        new ForecastReport(study).blocks(),
        Optional.of(study.marketCosts()));
  }

  /** Every row, each before its children, and then the LCOE. */
  DataTable nodes() {
    DataTable table =
        DataTable.of(
            "nodes",
            "id",
            "name",
            "unit",
            "value",
            "std",
            "lower",
            "upper",
            "projection",
            "baseline",
            "effective_learning_rate",
            "maturity");
    forecast.lcoe().node().children().forEach(root -> addTree(table, root));
    addRow(table, forecast.lcoe());
    return table;
  }

  DataTable steps() {
    Estimate lcoe = forecast.lcoe();
    SkewedDistribution mature = forecast.finalSpread();
    DataTable table = DataTable.of("steps", "step", "name", "lcoe_per_kwh", "lower", "upper");
    table.add(1, "Today's estimate", lcoe.value(), lcoe.value(), lcoe.value());
    table.add(2, "First farm", lcoe.value(), lcoe.lower(), lcoe.upper());
    table.add(3, "Mature technology", lcoe.projection(), mature.lower(), mature.upper());
    return table;
  }

  DataTable contributors() {
    DataTable table = DataTable.of("contributors", "id", "name", "std", "variance_share");
    for (Estimate leaf : forecast.contributors()) {
      table.add(leaf.node().id(), leaf.node().name(), leaf.std(), leaf.varianceShare());
    }
    return table;
  }

  DataTable percentiles() {
    DataTable table = DataTable.of("monte_carlo", "percentile", "first_farm", "mature");
    for (int percent = 1; percent < 100; percent++) {
      table.add(
          percent,
          monteCarlo.firstFarm().percentile(percent),
          monteCarlo.mature().percentile(percent));
    }
    return table;
  }

  private void addTree(DataTable table, int at) {
    Estimate row = forecast.estimates().get(at);
    addRow(table, row);
    row.node().children().forEach(child -> addTree(table, child));
  }

  private static void addRow(DataTable table, Estimate row) {
    table.add(
        row.node().id(),
        row.node().name(),
        row.node().unit(),
        row.value(),
        row.std(),
        row.lower(),
        row.upper(),
        row.projection(),
        row.baseline(),
        row.rate(),
        row.maturity());
  }

  private ResultJson results() {
    DataTable table = nodes();
    ResultJson nodes = new ResultJson();
    for (List<Object> cells : table.rows()) {
      nodes.with(cells.get(0).toString(), ResultJson.row(table.header(), cells));
    }
    SkewedDistribution mature = forecast.finalSpread();
    SkewedDistribution firstFarm =
        new SkewedDistribution(forecast.lcoe().value(), forecast.lcoe().std());
    return new ResultJson()
        .with("steps", steps())
        .with("first_farm_median", firstFarm.median())
        .with("first_farm_mean", firstFarm.mean())
        .with("final_std", mature.std())
        .with("final_range", List.of(mature.lower(), mature.upper()))
        .with("verdict", forecast.verdict().text)
        .with(
            "monte_carlo",
            new ResultJson()
                .with("samples", monteCarlo.samples())
                .with("seed", monteCarlo.seed())
                .with("first_farm", statistics(monteCarlo.firstFarm()))
                .with("mature", statistics(monteCarlo.mature())))
        .with("contributors", contributors())
        .with("nodes", nodes);
  }

  private ResultJson statistics(MonteCarlo.Sample sample) {
    return new ResultJson()
        .with("mean", sample.mean())
        .with("p10", sample.percentile(10))
        .with("p50", sample.percentile(50))
        .with("p90", sample.percentile(90))
        .with("share_below_estimate", sample.shareBelow(forecast.lcoe().value()));
  }

  private List<String> summary() {
    Estimate lcoe = forecast.lcoe();
    SkewedDistribution mature = forecast.finalSpread();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Today's estimate is %s and the projection for %s MW is %s: %s."
            .formatted(
                money.per(lcoe.value(), "kWh"),
                NumberWords.precise(targetMw),
                NumberWords.precise(lcoe.projection()),
                forecast.verdict().text));
    lines.add(
        "The 80%% range is %s for the first farm, and an indicative %s once mature."
            .formatted(range(lcoe.lower(), lcoe.upper()), range(mature.lower(), mature.upper())));
    lines.add(
        "A Monte Carlo of %s samples gives %s for the first farm, and %s once mature."
            .formatted(
                NumberWords.precise(monteCarlo.samples()),
                range(monteCarlo.firstFarm()),
                range(monteCarlo.mature())));
    if (!forecast.contributors().isEmpty()) {
      lines.add(
          forecast.contributors().stream()
              .limit(3)
              .map(row -> row.node().name() + " " + NumberWords.precisePercent(row.varianceShare()))
              .collect(Collectors.joining(", ", "Largest shares of the LCOE's variance: ", ".")));
    }
    return lines;
  }

  static String range(double lower, double upper) {
    return NumberWords.precise(lower) + " to " + NumberWords.precise(upper);
  }

  private static String range(MonteCarlo.Sample sample) {
    return range(sample.percentile(10), sample.percentile(90));
  }

  // The curve runs from the pessimistic first farm through the projection, down to the baseline.
  private MarketCosts marketCosts() {
    double kw = 1000 * firstMw;
    Estimate capex = forecast.capex();
    LearningCurve curve =
        LearningCurve.of(
                firstMw,
                Math.max(capex.upper(), capex.projection()) / kw,
                Math.max(0, capex.rate()))
            .withFloor(capex.baseline() / kw);
    Map<String, Double> terms = new HashMap<>(Map.of("fixed_om_share", 0.0));
    if (forecast.fcr().node().kind() == Kind.FCR) {
      int lifetime = forecast.fcr().node().children().get(1);
      terms.put("lifetime_years", forecast.estimates().get(lifetime).projection());
    }
    return new MarketCosts(
        curve,
        0,
        terms,
        Map.of(
            "fixed_om_per_kw_year", forecast.opex().projection() / kw, "variable_om_per_mwh", 0.0));
  }
}
