package dev.wright.odds;

import dev.wright.input.model.Curve;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.ResultJson;
import dev.wright.sweep.outcome.Figures;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.CsvWriter;
import dev.wright.table.Json;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The tables of a study of odds, and its {@code result.json}. */
record OddsTables(Odds odds, OddsWords words) {
  private static final List<String> QUANTILES =
      List.of("quantity", "region", "technology", "year", "p5", "p25", "p50", "p75", "p95");

  void write(Path folder) throws IOException {
    List<DataTable> tables =
        new ArrayList<>(List.of(quantiles(), chances(), drivers(), floors(), draws()));
    if (!odds.paired().isEmpty()) {
      tables.add(effects());
    }
    for (DataTable table : tables) {
      CsvWriter.write(folder.resolve(table.name() + ".csv"), table.header(), table.rows());
    }
    CsvWriter.write(folder.resolve("uncertainty.csv"), odds.terms().own.uncertainty().used());
    OddsTerms terms = odds.terms();
    Json.write(
        folder.resolve("result.json"),
        ResultJson.of(
                OddsStudy.METHOD,
                words.title(),
                terms.input().settings().currency(),
                words.findings())
            .with("warnings", words.warnings())
            .with("scenario", terms.scenario)
            .with("against", terms.againstName)
            .with("input_hash", terms.own.files().hash())
            .with("seed", terms.seed)
            .with("draws", terms.draws)
            .with("draws_with_plan", odds.solved().size())
            .with("chances", chances())
            .json());
  }

  DataTable chances() {
    DataTable table =
        DataTable.of(
            "chances",
            "quantity",
            "region",
            "technology",
            "year",
            "side",
            "level",
            "chance",
            "chance_low",
            "chance_high");
    for (Target target : odds.terms().targets) {
      Figures.Key key = target.key();
      Spread.Chance chance = odds.chance(target);
      table.add(
          key.quantity(),
          key.area(),
          key.subject(),
          target.year(),
          target.atLeast() ? "at_least" : "at_most",
          target.level(),
          chance.share(),
          chance.end(-1),
          chance.end(1));
    }
    return table;
  }

  /** How often each global curve has reached its drawn floor by the last year. */
  DataTable floors() {
    DataTable table = DataTable.of("floors", "curve", "floor_per_kw", "share_on_floor");
    for (Curve curve : odds.terms().input().curves()) {
      Spread onFloor = odds.spread(odds.key(Figures.ON_FLOOR, curve.id()), odds.lastYear());
      if (curve.smooth().floor() > 0 && Double.isFinite(onFloor.percentile(50))) {
        table.add(curve.id(), curve.smooth().floor(), onFloor.chance(on -> on > 0).share());
      }
    }
    return table;
  }

  private DataTable quantiles() {
    DataTable table = new DataTable("quantiles", QUANTILES, new ArrayList<>());
    eachFigure((key, year) -> add(table, key, year, odds.spread(key, year), List.of()));
    return table;
  }

  private DataTable effects() {
    DataTable table =
        new DataTable(
            "effects",
            Stream.concat(QUANTILES.stream(), Stream.of("sign_holds")).toList(),
            new ArrayList<>());
    eachFigure(
        (key, year) -> {
          Spread effect = odds.effect(List.of(key), year);
          add(table, key, year, effect, List.of(effect.sign().share()));
        });
    return table;
  }

  private void eachFigure(BiConsumer<Figures.Key, Integer> visit) {
    odds.keys().forEach(key -> odds.years().forEach(year -> visit.accept(key, year)));
  }

  private static void add(
      DataTable table, Figures.Key key, int year, Spread spread, List<Object> more) {
    if (Double.isFinite(spread.percentile(50))) {
      List<Object> row = new ArrayList<>(List.of(key.quantity(), key.area(), key.subject(), year));
      Spread.PERCENTILES.forEach(percent -> row.add(spread.percentile(percent)));
      row.addAll(more);
      table.rows().add(row);
    }
  }

  private DataTable drivers() {
    DataTable table = DataTable.of("drivers", "outcome", "year", "input", "rank_correlation");
    Stream.of(words.costs, words.shares, words.totals)
        .flatMap(List::stream)
        .forEach(
            figure ->
                odds.drivers(figure.keys(), odds.lastYear())
                    .forEach(
                        driver ->
                            table.add(
                                figure.name(),
                                odds.lastYear(),
                                driver.input(),
                                Numbers.rounded(driver.correlation(), 3))));
    return table;
  }

  private DataTable draws() {
    List<String> header =
        new ArrayList<>(List.of("draw", "status", "resource_cost_million", "emissions_mt"));
    header.addAll(odds.inputs(odds.runs().get(0), odds.lastYear()).keySet());
    DataTable table = new DataTable("draws", header, new ArrayList<>());
    for (SweepRun run : odds.runs()) {
      Outcome outcome = run.outcome();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  run.number(),
                  outcome.status().word(),
                  outcome.resourceCostMillion(),
                  outcome.emissionsMt()));
      odds.inputs(run, odds.lastYear())
          .values()
          .forEach(value -> row.add(Numbers.rounded(value, 5)));
      table.rows().add(row);
    }
    return table;
  }
}
