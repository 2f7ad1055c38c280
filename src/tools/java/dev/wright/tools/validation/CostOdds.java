package dev.wright.tools.validation;

import static dev.wright.tools.validation.ValidationPage.figure;
import static dev.wright.tools.validation.ValidationPage.percent;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVRecord;
import org.hipparchus.stat.regression.SimpleRegression;

/** The odds on costs, beside what happened and beside GenCost. */
record CostOdds(Path sources, ValidationPage findings) {
  private static final Path WORK = Path.of("target/validation/odds");
  private static final double RHO = 0.19;
  private static final double Z_50 = 0.6745;
  private static final double Z_90 = 1.6449;
  private static final int FORECAST_DRAWS = 40;
  private static final int OUTLOOK_DRAWS = 100;

  /** The logarithms of a cost and of experience, by year. */
  record History(String name, NavigableMap<Integer, double[]> logs) {
    /**
     * Through the origin, to the yearly changes up to a year: the exponent, its error and noise.
     */
    double[] fit(int until) {
      SimpleRegression line = new SimpleRegression(false);
      logs.headMap(until, true)
          .forEach(
              (year, now) -> {
                double[] before = logs.get(year - 1);
                if (before != null) {
                  line.addData(now[1] - before[1], now[0] - before[0]);
                }
              });
      return new double[] {
        -line.getSlope(), line.getSlopeStdErr(), Math.sqrt(line.getMeanSquareError())
      };
    }

    /** How many standard deviations each later year's cost lay above the forecast from a year. */
    double[] errors(int from) {
      double[] fit = fit(from);
      double[] start = Objects.requireNonNull(logs.get(from));
      return logs.tailMap(from, false).entrySet().stream()
          .mapToDouble(
              later -> {
                int years = later.getKey() - from;
                double x = later.getValue()[1] - start[1];
                double variance =
                    fit[2] * fit[2] * (years + 2 * RHO * (years - 1) / (1 + RHO * RHO))
                        + Math.pow(fit[1] * x, 2);
                return (later.getValue()[0] - start[0] + fit[0] * x) / Math.sqrt(variance);
              })
          .toArray();
    }
  }

  void compare() throws IOException {
    CsvRows costs = read("odds/histories");
    History modules =
        history(
            "PV modules",
            costs.where("series", "pv_module"),
            "usd2025_per_kw",
            row -> Math.log(CsvRows.number(row, "capacity_gw")));
    History wind =
        history(
            "Onshore wind, LCOE",
            read("experience-curves/pv_wind_lcoe").where("technology", "wind_onshore"),
            "lcoe_usd2022_per_mwh",
            row -> Math.log(CsvRows.number(row, "cumulative_generation_twh")));
    // No record of the cells made is at hand, so time stands in for experience.
    History cells =
        history(
            "Battery cells, against time",
            read("update/batteries/cell_price"),
            "usd2024_per_kwh",
            row -> CsvRows.number(row, "year"));
    given(List.of(modules, wind, cells));
    chosen(modules, wind);
    gencost();
  }

  private void given(List<History> histories) {
    var table =
        findings.table(
            "odds-given",
            "With the real deployment",
            "From",
            "Years",
            "In the 50% range",
            "In the 90% range",
            "Below it",
            "Above it");
    DoubleStream.Builder all = DoubleStream.builder();
    BiConsumer<List<String>, double[]> row =
        (label, errors) ->
            table.row(
                label.get(0),
                label.get(1),
                "" + errors.length,
                share(errors, z -> Math.abs(z) <= Z_50),
                share(errors, z -> Math.abs(z) <= Z_90),
                share(errors, z -> z < -Z_90),
                share(errors, z -> z > Z_90));
    for (History history : histories) {
      for (int from : List.of(2010, 2015, 2020)) {
        row.accept(List.of(history.name, "" + from), history.errors(from));
        Arrays.stream(history.errors(from)).forEach(all);
      }
    }
    row.accept(List.of("**All**", ""), all.build().toArray());
  }

  private void chosen(History modules, History wind) throws IOException {
    var table =
        findings.table(
            "odds-chosen",
            "With the model's deployment, USD/kW",
            "Year",
            "Observed",
            "5%",
            "25%",
            "Median",
            "75%",
            "95%",
            "Held by");
    CsvRows observed = read("odds/histories");
    for (int from : List.of(2015, 2020)) {
      ObjectNode scenario = Json.object().put("extends", "forecast-" + from);
      ObjectNode patch =
          scenario.putArray("patches").addObject().put("table", "data/uncertainty.csv");
      ArrayNode rows = patch.putArray("add");
      for (String curve : List.of("pv_module", "pv_local", "wind_turbine", "wind_local")) {
        double[] fit = (curve.startsWith("pv") ? modules : wind).fit(from);
        rows.addObject()
            .put("input", "learning")
            .put("name", curve)
            .put("sd", fit[1])
            .put("yearly_sd", fit[2])
            .put("persistence", RHO);
      }
      Path file = Files.createDirectories(WORK).resolve("from-" + from + ".json");
      Json.write(file, scenario);
      CsvRows odds =
          study(
              "forecast-" + from,
              Json.object()
                  .put("scenario", file.toAbsolutePath().toString())
                  .put("foresight_years", 3)
                  .put("draws", FORECAST_DRAWS));
      for (String technology : List.of("pv_large", "wind_onshore")) {
        // Nothing is uncertain in a case's first year.
        for (int year = from + 2; year <= from + 5; year++) {
          double real =
              FirstYear.USD2020_PER_USD2025
                  * observed
                      .where("series", technology.replace("_large", "") + "_installed")
                      .year(year)
                      .value("usd2025_per_kw");
          CsvRows range = odds.where("region", "World").where("technology", technology).year(year);
          List<String> cells = new ArrayList<>(List.of("" + year, figure(real)));
          List.of("p5", "p25", "p50", "p75", "p95").forEach(p -> cells.add(figure(range.value(p))));
          cells.add(
              real < range.value("p5") || real > range.value("p95")
                  ? "neither"
                  : real < range.value("p25") || real > range.value("p75") ? "90%" : "both");
          table.row("`%s` from %d".formatted(technology, from), cells);
        }
      }
    }
  }

  private void gencost() throws IOException {
    CsvRows names = CsvRows.reference("gencost-names");
    Map<String, Integer> tally = new TreeMap<>();
    for (CSVRecord outlook : names.where("kind", "outlook").rows()) {
      String scenario = outlook.get("wright");
      CsvRows odds =
          study(
                  scenario,
                  Json.object()
                      .put("scenario", scenario.equals("base") ? "quick" : scenario + "+quick")
                      .put("draws", OUTLOOK_DRAWS))
              .where("region", "AUS");
      var table =
          findings.table(
              "odds-" + scenario, "Median (90% range) / GenCost", "2030", "2040", "2050");
      for (CSVRecord technology : names.where("kind", "technology").rows()) {
        CsvRows own = odds.where("technology", technology.get("wright"));
        List<String> cells = new ArrayList<>();
        for (int year : own.rows().isEmpty() ? List.<Integer>of() : List.of(2030, 2040, 2050)) {
          double theirs = Outlook.USD2020_PER_AUD2025 * published(outlook, technology, year);
          CsvRows range = own.year(year);
          String place =
              theirs < range.value("p5")
                  ? "below"
                  : theirs < range.value("p25")
                      ? "low"
                      : theirs <= range.value("p75")
                          ? "middle"
                          : theirs <= range.value("p95") ? "high" : "above";
          tally.merge(year + place, 1, Integer::sum);
          cells.add(
              "%s (%s to %s) / %s, %s"
                  .formatted(
                      figure(range.value("p50")),
                      figure(range.value("p5")),
                      figure(range.value("p95")),
                      figure(theirs),
                      place));
        }
        if (!cells.isEmpty()) {
          table.row("`" + technology.get("wright") + "`", cells);
        }
      }
    }
    List<String> places = List.of("below", "low", "middle", "high", "above");
    var table = findings.table("odds-gencost", "GenCost's figures that are", places);
    List.of(2030, 2040, 2050)
        .forEach(
            year ->
                table.row(
                    "" + year,
                    places.stream()
                        .map(place -> "" + tally.getOrDefault(year + place, 0))
                        .toList()));
  }

  /** From the final tables where they have the technology, and else from the draft's. */
  private double published(CSVRecord outlook, CSVRecord technology, int year) {
    return technology.get("final").isEmpty()
        ? read("update/costs/gencost_2025_26_draft_paths")
            .where("scenario", outlook.get("draft"))
            .where("technology", technology.get("draft"))
            .where("financial_year", year + "-" + (year - 1999))
            .value("aud_per_kw")
        : CsvRows.number(technology, "hours")
            * read("gencost/capital_costs")
                .where("edition", "2025-26")
                .where("scenario", outlook.get("final"))
                .where("technology", technology.get("final"))
                .year(year)
                .value("capex");
  }

  /** The quantiles of capital cost. Futures that were solved before are not solved again. */
  private static CsvRows study(String name, ObjectNode terms) throws IOException {
    Path file = Files.createDirectories(WORK).resolve(name + "-odds.json");
    Json.write(file, terms.put("method", "odds"));
    System.out.println("Drawing the futures of " + name);
    SolvedRun.wright(
        "study", file.toString(), "--case", ".", "--out", WORK.resolve(name).toString());
    return CsvRows.read(WORK.resolve(name).resolve("quantiles.csv"))
        .where("quantity", "capex_per_kw");
  }

  private static History history(
      String name, CsvRows rows, String cost, ToDoubleFunction<CSVRecord> logExperience) {
    NavigableMap<Integer, double[]> logs = new TreeMap<>();
    rows.rows()
        .forEach(
            row ->
                logs.put(
                    (int) CsvRows.number(row, "year"),
                    new double[] {
                      Math.log(CsvRows.number(row, cost)), logExperience.applyAsDouble(row)
                    }));
    return new History(name, logs);
  }

  private static String share(double[] errors, DoublePredicate test) {
    return percent((double) Arrays.stream(errors).filter(test).count() / errors.length);
  }

  private CsvRows read(String name) {
    return CsvRows.read(sources.resolve(name + ".csv"));
  }
}
