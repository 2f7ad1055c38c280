package dev.wright.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.cli.Invocation;
import dev.wright.files.Trees;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * Sweeps of a one-year case that can be solved on paper. Demand is a steady 1 GW. It is met by
 * "old" at 1,000 a kW or by "new" at 2,000 a kW, whichever is cheaper; the cost in millions is that
 * price.
 */
final class Sweeps {
  static final String NEW_COST =
      """
      "table": "regions/capital_costs.csv", "where": {"technology": "new"}, "set": "capex_per_kw"\
      """;
  static final String DEMAND = "\"table\": \"regions/demand.csv\", \"scale\": \"demand_twh\"";
  static final String TARGET =
      "\"targets\": [{\"technology\": \"new\", \"share\": 0.5, \"year\": 2030}]";

  final Path caseDir;
  private final Path file;

  Sweeps(Path folder) throws IOException {
    caseDir = folder.resolve("case");
    file = folder.resolve("sweep.json");
    put(
        "model/model.json",
        """
        {"name": "Two", "currency": "EUR", "years": [2030], "end_year": 2030, "discount_rate": 0}""");
    put("data/technologies.csv", "technology,groups,lifetime_years\nold,plant,1\nnew,plant,1");
    put("data/slices.csv", "slice,day,hours\nall,day,8760");
    put("regions/regions.csv", "region,name\nA,A");
    put("regions/demand.csv", "region,year,demand_twh\nA,2030,8.76");
    put("regions/load.csv", "region,slice,demand_share\nA,all,1");
    put("regions/availability.csv", "region,technology,slice,availability\nA,old,*,1\nA,new,*,1");
    put(
        "regions/capital_costs.csv",
        "region,technology,year,capex_per_kw\nA,old,2030,1000\nA,new,2030,2000");
    put("regions/limits.csv", "region,technology,limit,year,value\nA,all,max_capacity_gw,2030,5");
  }

  void put(String name, String text) throws IOException {
    Files.createDirectories(caseDir.resolve(name).getParent());
    Files.writeString(caseDir.resolve(name), text);
  }

  /** A grid of the new plant's cost against a factor on demand. */
  static String grid(String costs, String factors) {
    return """
    {"kind": "grid", %s,
     "inputs": [{%s, "values": [%s]},
                {%s, "values": [%s]}]}"""
        .formatted(TARGET, NEW_COST, costs, DEMAND, factors);
  }

  Invocation run(String json, Path out, Object... options) throws IOException {
    Files.writeString(file, json);
    return Invocation.wright(
        Stream.concat(Stream.of("sweep", file, "--case", caseDir, "--out", out), Stream.of(options))
            .toArray());
  }

  static List<Map<String, String>> rows(Path csv) throws IOException {
    try (var rows =
        CSVFormat.RFC4180.builder().setHeader().get().parse(Files.newBufferedReader(csv))) {
      return rows.stream().map(CSVRecord::toMap).toList();
    }
  }

  static List<String> column(Path csv, String name) throws IOException {
    return rows(csv).stream().map(row -> row.get(name)).toList();
  }

  static int reused(Path out) {
    return Json.read(out.resolve("summary.json")).node().get("runs_reused").asInt();
  }

  static List<Path> storedRuns(Path out) throws IOException {
    return Trees.children(out.resolve("runs")).stream().filter(Files::isRegularFile).toList();
  }

  static void assertSameResults(Path one, Path other) {
    for (String name :
        List.of(
            "runs.csv",
            "outcomes.csv",
            "bands.csv",
            "chances.csv",
            "importance.csv",
            "report.html")) {
      assertThat(one.resolve(name)).hasSameBinaryContentAs(other.resolve(name));
    }
  }
}
