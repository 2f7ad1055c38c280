package dev.wright.outlook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.ResultJson;
import dev.wright.outlook.Outlook.PlannerRun;
import dev.wright.results.Standing;
import dev.wright.results.Standing.Worth;
import dev.wright.results.TechnologyAccount.InPeriod;
import dev.wright.sweep.support.SupportTables;
import dev.wright.table.CsvWriter;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A market study's tables and its {@code result.json}. */
final class OutlookTables {
  private final Outlook outlook;
  private final OutlookWords words;

  OutlookTables(Outlook outlook) {
    this.outlook = outlook;
    words = new OutlookWords(outlook);
  }

  void write(Path folder) throws IOException {
    List<DataTable> tables = new ArrayList<>(List.of(shares(), breakEven(), inputs()));
    outlook.odds().ifPresent(odds -> tables.add(odds.table()));
    outlook.ladder().write(folder);
    for (DataTable table : tables) {
      CsvWriter.write(folder.resolve(table.name() + ".csv"), table.header(), table.rows());
    }
    SupportTables.write(outlook.support(), Files.createDirectory(folder.resolve("support")));
    Json.write(folder.resolve("result.json"), result());
  }

  private DataTable shares() {
    DataTable table = DataTable.of("shares", "run", "year", "share", "capacity_gw");
    addPath(table, "planner", outlook.standing().periods());
    Outlook.ShareRange range = outlook.range();
    table.add("least", outlook.year(), range.leastShare(), range.leastGw());
    table.add("most", outlook.year(), range.mostShare(), range.mostGw());
    Optional.ofNullable(outlook.support().unsupported().outcome().account())
        .ifPresent(account -> addPath(table, "market", account.periods()));
    outlook
        .support()
        .shown()
        .ifPresent(level -> addPath(table, "supported", level.accounts().with().periods()));
    return table;
  }

  private static void addPath(DataTable table, String run, List<InPeriod> periods) {
    periods.forEach(period -> table.add(run, period.year(), period.share(), period.capacityGw()));
  }

  private DataTable breakEven() {
    DataTable table =
        DataTable.of(
            "break_even",
            "region",
            "technology",
            "year",
            "capacity_gw",
            "lifetime_value_per_mwh",
            "break_even_per_kw",
            "capex_per_kw",
            "floor_per_kw",
            "rule");
    for (Worth at : outlook.standing().worth()) {
      table.add(
          at.region(),
          at.technology(),
          at.year(),
          at.capacityGw(),
          at.valuePerMwh(),
          at.breakEvenPerKw(),
          at.capexPerKw(),
          at.floorPerKw(),
          at.rule());
    }
    return table;
  }

  private DataTable inputs() {
    DataTable table =
        DataTable.of(
            "inputs",
            "input",
            "side",
            "change",
            "share",
            "capacity_gw",
            "best_region",
            "break_even_per_kw",
            "capex_per_kw",
            "floor_per_kw",
            "best_ratio",
            "best_ratio_in_any_year",
            "message");
    addRun(table, "", "", "", outlook.plan());
    for (Outlook.Tried tried : outlook.tried()) {
      for (UncertainInput.End end : tried.input().ends()) {
        addRun(table, tried.input().name(), end.side(), end.change(), tried.at(end));
      }
    }
    return table;
  }

  private void addRun(DataTable table, String input, String side, String change, PlannerRun run) {
    Optional<Worth> best = run.found().flatMap(Standing::best);
    table.add(
        input,
        side,
        change,
        run.share(),
        run.capacityGw(),
        best.map(Worth::region).orElse(""),
        best.map(Worth::breakEvenPerKw).orElse(Double.NaN),
        best.map(Worth::capexPerKw).orElse(Double.NaN),
        best.map(Worth::floorPerKw).orElse(Double.NaN),
        run.overFloor(),
        run.found().flatMap(Standing::bestEver).map(Worth::overFloor).orElse(Double.NaN),
        String.join(" ", words.news(run)));
  }

  private ObjectNode result() {
    StudyTerms terms = outlook.terms();
    Outlook.ShareRange range = outlook.range();
    ObjectNode result =
        ResultJson.of(MarketStudy.METHOD, words.title(), outlook.currency(), words.findings())
            .with("warnings", words.warnings())
            .with("technology", terms.entrant.id())
            .with("scenario", terms.scenario)
            .with("input_hash", terms.planned.hash())
            .with("year", outlook.year())
            .with("gap", outlook.plan().gap())
            .with("share", outlook.plan().share())
            .with("capacity_gw", outlook.plan().capacityGw())
            .with("market_share", outlook.marketShare())
            .with(
                "range",
                new ResultJson()
                    .with("within", terms.within)
                    .with("least_share", range.leastShare())
                    .with("most_share", range.mostShare())
                    .with("least_gw", range.leastGw())
                    .with("most_gw", range.mostGw()))
            .with("ladder", outlook.ladder().json())
            .with("inputs", inputs())
            .json();
    return result.set("support", SupportTables.summary(outlook.support()));
  }
}
