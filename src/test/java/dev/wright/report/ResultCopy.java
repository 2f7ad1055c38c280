package dev.wright.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Trees;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A copy of the frozen version-1 result that a test may edit. */
record ResultCopy(Path folder) {
  static final Path FROZEN = Path.of("src/test/resources/format-1/result");

  static ResultCopy in(Path folder) throws IOException {
    Trees.copy(FROZEN, folder);
    return new ResultCopy(folder);
  }

  ResultCopy summary(Consumer<ObjectNode> change) throws IOException {
    ObjectNode json = Json.read(folder.resolve("summary.json")).node().deepCopy();
    change.accept(json);
    Json.write(folder.resolve("summary.json"), json);
    return this;
  }

  ResultCopy replace(String file, String regex, String text) throws IOException {
    String before = Files.readString(folder.resolve(file));
    assertThat(before).containsPattern(regex);
    Files.writeString(folder.resolve(file), before.replaceAll(regex, text));
    return this;
  }

  Path report() {
    RunReport.write(folder);
    return folder.resolve("report.html");
  }

  /** A table's rows that have these cells, read without the product's own reader. */
  static List<CSVRecord> rows(Path file, Map<String, String> where) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(Files.readString(file), CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.stream()
          .filter(row -> row.toMap().entrySet().containsAll(where.entrySet()))
          .toList();
    }
  }

  static double sum(Path file, String column, Map<String, String> where) throws IOException {
    List<CSVRecord> rows = rows(file, where);
    assertThat(rows).as("%s where %s", file, where).isNotEmpty();
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }

  /** The sum of a column of the frozen result. */
  static double frozen(String table, String column, Map<String, String> where) throws IOException {
    return sum(FROZEN.resolve(table + ".csv"), column, where);
  }
}
