package dev.wright.report;

import dev.wright.page.PageTable;
import dev.wright.page.Section;
import dev.wright.page.Text;
import dev.wright.results.Totals;
import dev.wright.table.NumberWords;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Where a run's inputs came from, and how the run can be made again. */
final class Provenance {
  private Provenance() {}

  static Section section(StoredResult result) {
    List<List<Object>> files = new ArrayList<>();
    List<List<Object>> sources = new ArrayList<>();
    result
        .inputFiles()
        .forEach(
            (name, file) -> {
              Map<String, List<Row>> bySource =
                  Totals.group(file.rows(), row -> row.text(Schema.SOURCE));
              int unsourced = bySource.getOrDefault("", List.of()).size();
              int assumed = 0;
              for (Map.Entry<String, List<Row>> source : bySource.entrySet()) {
                int rows = source.getValue().size();
                assumed += source.getKey().toLowerCase(Locale.ROOT).contains("assum") ? rows : 0;
                if (!source.getKey().isEmpty()) {
                  sources.add(List.of(source.getKey(), name, rows));
                }
              }
              int all = file.rows().size();
              files.add(List.of(name, all, all - assumed - unsourced, assumed, unsourced));
            });
    sources.sort(Comparator.comparing(row -> -(Integer) row.get(2)));
    return Section.of(
        "Provenance",
        Text.of(
            "The folder inputs, beside this page, holds the case exactly as it was solved. Run it"
                + " again with: wright run --case inputs"),
        new PageTable(
            "Input tables",
            List.of("File", "Rows", "Sourced", "Wholly or partly assumed", "No source given"),
            files),
        new PageTable("Sources", List.of("Source", "File", "Rows"), sources),
        new PageTable("The run and its settings", List.of("Item", "Value"), facts(result)));
  }

  private static List<List<String>> facts(StoredResult result) {
    Summary summary = result.summary();
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("Wright version", summary.text("product_version")));
    facts.add(List.of("Scenario", summary.scenario().isEmpty() ? "none" : summary.scenario()));
    facts.add(List.of("Input hash (SHA-256)", summary.text("input_hash")));
    facts.add(List.of("Solver config", summary.text("solver")));
    facts.add(
        List.of("Total cost", NumberWords.money(summary.objectiveMillion(), summary.currency())));
    if (Double.isFinite(summary.boundMillion())) {
      facts.add(
          List.of("Lower bound", NumberWords.money(summary.boundMillion(), summary.currency())));
    }
    result
        .settings()
        .members()
        .forEach((key, value) -> facts.add(List.of(key, InputDifferences.written(value.node()))));
    return facts;
  }
}
