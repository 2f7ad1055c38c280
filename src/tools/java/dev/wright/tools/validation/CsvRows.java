package dev.wright.tools.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The rows of a CSV file, read as any user's script would, with filters and sums. */
record CsvRows(List<CSVRecord> rows) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

  static CsvRows read(Path file) {
    try (var parser = FORMAT.parse(Files.newBufferedReader(file))) {
      return new CsvRows(parser.getRecords());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Published figures that results are set beside. */
  static CsvRows reference(String name) {
    return read(Path.of("src/tools/data/validation", name + ".csv"));
  }

  static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  CsvRows where(Predicate<CSVRecord> test) {
    return new CsvRows(rows.stream().filter(test).toList());
  }

  /** The rows whose column holds any of the values. */
  CsvRows where(String column, String... values) {
    var wanted = List.of(values);
    return where(row -> wanted.contains(row.get(column)));
  }

  CsvRows year(int year) {
    return where("year", Integer.toString(year));
  }

  CsvRows years(int first, int last) {
    return where(row -> number(row, "year") >= first && number(row, "year") <= last);
  }

  double sum(String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).sum();
  }

  /** The value in the only row. */
  double value(String column) {
    if (rows.size() != 1) {
      throw new IllegalStateException(rows.size() + " rows hold " + column + ", not one");
    }
    return number(rows.get(0), column);
  }

  List<String> distinct(String column) {
    return rows.stream().map(row -> row.get(column)).distinct().toList();
  }

  Map<String, Double> sumBy(Function<CSVRecord, String> key, String column) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, Collectors.summingDouble(row -> number(row, column))));
  }
}
