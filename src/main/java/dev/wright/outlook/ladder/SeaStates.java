package dev.wright.outlook.ladder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.Column;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.TextFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * How often each height and period of wave occurs at a few sites, with the output there of the
 * reference device, whose yields the world case has.
 */
final class SeaStates {
  private static final List<String> COLUMNS = List.of("hs_m", "te_s", "power_kw");
  private static final Schema MATRIX =
      Schema.of(
              Column.number("hs_m", Range.between(0, 40)).in("m"),
              Column.number("te_s", Range.between(0, 40)).in("s"),
              Column.number("power_kw", Range.between(0, 1e6)).in("kW"))
          .keyedBy("hs_m", "te_s");
  private static final Map<String, List<CSVRecord>> SITES =
      Bundle.records(SeaStates.class, "sea-states.csv").stream()
          .collect(
              Collectors.groupingBy(row -> row.get("site"), TreeMap::new, Collectors.toList()));

  private SeaStates() {}

  /** The case's yield at a flux: a power law, through what it is at the sites' own. */
  static double usualYieldAt(double flux) {
    SimpleRegression fit = new SimpleRegression();
    SITES
        .values()
        .forEach(
            site ->
                fit.addData(
                    Math.log(number(site.get(0), "flux_kw_per_m")),
                    Math.log(number(site.get(0), "case_yield"))));
    return Math.exp(fit.predict(Math.log(flux)));
  }

  /**
   * A device's yield from the case's. Its output over the reference device's is a power law of the
   * case's yield, fitted over the sites. Its highest power is its rating.
   */
  static DoubleUnaryOperator yieldOf(StudyFile file, String key) {
    List<Row> cells = new StudyTable(key, MATRIX, List.of(COLUMNS)).rows(unfolded(file, key));
    file.check();
    double rated = cells.stream().mapToDouble(cell -> cell.number("power_kw")).max().orElse(0);
    SimpleRegression fit = new SimpleRegression();
    for (List<CSVRecord> site : SITES.values()) {
      double own = 0;
      double reference = 0;
      for (CSVRecord sea : site) {
        own += number(sea, "share") * power(cells, number(sea, "hs_m"), number(sea, "te_s"));
        reference += number(sea, "share") * number(sea, "reference_output");
      }
      if (own > 0) {
        fit.addData(Math.log(number(site.get(0), "case_yield")), Math.log(own / rated / reference));
      }
    }
    if (fit.getN() < SITES.size() - 1) {
      file.error(
          key,
          "this gives no power in most real seas",
          "Heights are in metres and energy periods in seconds, and it needs several of each.");
    }
    file.check();
    return usual -> usual * Math.exp(fit.predict(Math.log(usual)));
  }

  /** Linear between the matrix's cells, and 0 more than half a cell beyond its edges. */
  private static double power(List<Row> cells, double height, double period) {
    Map<Double, Double> heights = weights(cells, "hs_m", height);
    Map<Double, Double> periods = weights(cells, "te_s", period);
    return cells.stream()
        .mapToDouble(
            cell ->
                cell.number("power_kw")
                    * heights.getOrDefault(cell.number("hs_m"), 0.0)
                    * periods.getOrDefault(cell.number("te_s"), 0.0))
        .sum();
  }

  private static Map<Double, Double> weights(List<Row> cells, String column, double at) {
    TreeSet<Double> marks =
        cells.stream()
            .map(cell -> cell.number(column))
            .collect(Collectors.toCollection(TreeSet::new));
    Double below = marks.floor(at);
    Double above = marks.higher(at);
    if (below != null && above != null) {
      return Map.of(below, (above - at) / (above - below), above, (at - below) / (above - below));
    }
    double edge = below == null ? marks.first() : marks.last();
    double half = (marks.last() - marks.first()) / Math.max(1, marks.size() - 1) / 2;
    return Math.abs(at - edge) <= half ? Map.of(edge, 1.0) : Map.of();
  }

  /**
   * Makers print a matrix as a grid, with periods along the top and heights down the side. Given as
   * lines of text, or as a file whose second cell is a number, it becomes a row for each cell.
   */
  private static StudyFile unfolded(StudyFile file, String key) {
    JsonValue typed = file.get(key);
    String text = typed.node().asText();
    if (typed.node().isTextual() && !text.contains("\n")) {
      text =
          typed
              .file(file.folder(), file.problems())
              .filter(path -> !path.toString().endsWith(".xlsx"))
              .flatMap(path -> TextFile.read(path, path.toString(), 1, file.problems()))
              .orElse("");
      file.check();
    }
    String gap =
        text.contains("\t") ? "\t" : text.contains(";") ? ";" : text.contains(",") ? "," : " +";
    List<String[]> lines =
        text.lines().filter(line -> !line.isBlank()).map(line -> line.split(gap, -1)).toList();
    if (lines.size() < 2
        || lines.get(0).length < 2
        || !lines.get(0)[1].strip().matches("\"?\\d.*")) {
      return file;
    }
    ObjectNode holder = Json.object();
    ArrayNode rows = holder.putArray(key);
    // A paste that is trimmed has lost its empty corner.
    String[] periods =
        lines.get(0).length == lines.get(1).length - 1
            ? Stream.concat(Stream.of(""), Stream.of(lines.get(0))).toArray(String[]::new)
            : lines.get(0);
    for (String[] line : lines.subList(1, lines.size())) {
      if (line.length > periods.length) {
        file.error(
            key,
            "the line of height %s has %d cells, and the line of periods has %d"
                .formatted(line[0], line.length, periods.length),
            "");
        file.check();
      }
      for (int column = 1; column < line.length; column++) {
        rows.addArray()
            .add(line[0])
            .add(periods[column])
            .add(line[column].isBlank() ? "0" : line[column]);
      }
    }
    return new StudyFile(
        JsonValue.of(holder, typed.place().toString()), file.folder(), file.problems());
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
