package dev.wright.sweep.findings;

import dev.wright.page.PageTable;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.outcome.Measure;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** The tables of a sweep. */
public record SweepTables(SweepFile file, List<SweepRun> runs, Statistics statistics) {

  private static final List<Double> USUAL_SHARES = List.of(0.01, 0.05, 0.1, 0.25);

  public void write(Path folder) throws IOException {
    CsvWriter.write(folder.resolve("runs.csv"), runsHeader(), runsRows());
    writeOutcomes(folder.resolve("outcomes.csv"));
    if (file.kind() != SweepFile.Kind.TIPPING_POINT) {
      writeBands(folder.resolve("bands.csv"));
      writeChances(folder.resolve("chances.csv"));
      writeImportance(folder.resolve("importance.csv"));
    }
  }

  /** runs.csv with its headings in words, and fractions as percentages. */
  PageTable forPage(Wording wording, String currency) {
    List<Quantity> columns = new ArrayList<>(List.of(new Quantity("Run", "")));
    file.inputs().forEach(input -> columns.add(wording.input(input)));
    columns.add(new Quantity("Status", ""));
    columns.add(new Quantity("Cost", "million " + currency));
    columns.add(new Quantity("Bound", "million " + currency));
    columns.add(new Quantity("Gap", Quantity.PERCENT));
    columns.add(new Quantity("Last period's emissions", "Mt CO₂"));
    Set<String> seen = new HashSet<>();
    for (ShareTarget target : file.targets()) {
      if (seen.add(target.column())) {
        String name = target.title(wording.subject(target.technology()));
        columns.add(new Quantity(name, Quantity.PERCENT));
      }
    }
    columns.add(new Quantity("Message", ""));
    columns.add(new Quantity("Resource cost", "million " + currency));
    columns.add(new Quantity("Public cost", "million " + currency));
    columns.add(new Quantity("Emissions in all", "Mt CO₂"));
    List<List<Object>> rows = runsRows();
    for (List<Object> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        if (row.get(i) instanceof Double value) {
          row.set(i, columns.get(i).shown(value));
        }
      }
    }
    return new PageTable("Every run", columns.stream().map(Quantity::heading).toList(), rows);
  }

  private List<String> runsHeader() {
    List<String> header = new ArrayList<>(List.of("run"));
    file.inputs().forEach(input -> header.add(input.name()));
    header.addAll(SweepRun.COLUMNS);
    header.addAll(targetShares().keySet());
    header.addAll(SweepRun.LAST_COLUMNS);
    return header;
  }

  private List<List<Object>> runsRows() {
    return runs.stream().map(this::row).toList();
  }

  private List<Object> row(SweepRun run) {
    Outcome outcome = run.outcome();
    List<Object> row = new ArrayList<>(List.of(run.number()));
    row.addAll(run.values());
    row.add(outcome.status().word());
    row.addAll(
        List.of(
            outcome.objectiveMillion(),
            outcome.boundMillion(),
            outcome.gap(),
            outcome.emissionsMt()));
    for (ToDoubleFunction<Outcome> share : targetShares().values()) {
      row.add(outcome.status().hasPlan() ? share.applyAsDouble(outcome) : Double.NaN);
    }
    row.addAll(
        List.of(
            outcome.message(),
            outcome.resourceCostMillion(),
            outcome.publicCostMillion(),
            outcome.cumulativeEmissionsMt()));
    return row;
  }

  private Map<String, ToDoubleFunction<Outcome>> targetShares() {
    Map<String, ToDoubleFunction<Outcome>> shares = new LinkedHashMap<>();
    file.targets().forEach(target -> shares.put(target.column(), target::shareIn));
    return shares;
  }

  private void writeOutcomes(Path path) throws IOException {
    List<String> header = new ArrayList<>(List.of("run", "technology", "year"));
    Outcome.MEASURES.forEach(measure -> header.add(measure.column()));
    try (CsvWriter csv = new CsvWriter(path, header)) {
      for (SweepRun run : statistics.runs()) {
        for (String technology : run.outcome().paths().keySet()) {
          for (int year : run.outcome().years()) {
            List<Object> row = new ArrayList<>(List.of(run.number(), technology, year));
            Outcome.MEASURES.forEach(m -> row.add(run.outcome().value(technology, m, year)));
            csv.row(row);
          }
        }
      }
    }
  }

  private void writeBands(Path path) throws IOException {
    List<String> header = List.of("technology", "measure", "year", "p10", "p50", "p90", "runs");
    try (CsvWriter csv = new CsvWriter(path, header)) {
      for (String technology : statistics.technologies()) {
        for (Measure measure : Measure.values()) {
          for (Statistics.Band b : statistics.bands(technology, measure)) {
            csv.row(technology, measure.column(), b.year(), b.p10(), b.p50(), b.p90(), b.runs());
          }
        }
      }
    }
  }

  private void writeChances(Path path) throws IOException {
    SortedSet<Double> shares = new TreeSet<>(USUAL_SHARES);
    SortedSet<Integer> years = new TreeSet<>(statistics.years());
    for (ShareTarget target : file.targets()) {
      shares.add(target.share());
      years.add(target.year());
    }
    List<String> header =
        List.of("technology", "share", "year", "chance", "reached", "runs", "runs_without_plan");
    int solved = statistics.runs().size();
    try (CsvWriter csv = new CsvWriter(path, header)) {
      for (String technology : statistics.technologies()) {
        if (statistics.bands(technology, Measure.SHARE).isEmpty()) {
          continue; // a store or a maker of fuel, which has no share
        }
        for (double share : shares) {
          for (int year : years) {
            int reached = statistics.reaching(new ShareTarget(technology, share, year));
            double chance = (double) reached / solved;
            csv.row(technology, share, year, chance, reached, solved, runs.size() - solved);
          }
        }
      }
    }
  }

  private void writeImportance(Path path) throws IOException {
    Map<String, ToDoubleFunction<Outcome>> outcomes = targetShares();
    outcomes.put("objective_million", Outcome::objectiveMillion);
    outcomes.put("emissions_mt", Outcome::emissionsMt);
    if (statistics.hasTransfers()) {
      outcomes.put("resource_cost_million", Outcome::resourceCostMillion);
      outcomes.put("public_cost_million", Outcome::publicCostMillion);
    }
    List<String> header = List.of("outcome", "rank", "input", "variance_share", "rank_correlation");
    try (CsvWriter csv = new CsvWriter(path, header)) {
      for (var outcome : outcomes.entrySet()) {
        int rank = 0;
        for (Statistics.Influence each : statistics.ranking(outcome.getValue())) {
          String input = file.inputs().get(each.input()).name();
          csv.row(outcome.getKey(), ++rank, input, each.varianceShare(), each.rankCorrelation());
        }
      }
    }
  }
}
