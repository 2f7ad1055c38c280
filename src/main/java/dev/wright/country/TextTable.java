package dev.wright.country;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.table.CsvWriter;
import dev.wright.table.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A table that Wright itself wrote, as text, to be filtered and joined. It is immutable. */
public record TextTable(List<String> header, List<Line> lines) {
  public static final TextTable EMPTY = new TextTable(List.of(), List.of());

  /** One row. A column that it lacks is blank. */
  public record Line(Map<String, String> cells) {
    /** From columns and their values in turn. */
    public static Line of(Object... cells) {
      return new Line(Map.of()).with(cells);
    }

    public String text(String column) {
      return cells.getOrDefault(column, "");
    }

    /** 0 if it is blank. */
    public double number(String column) {
      return text(column).isEmpty() ? 0 : Double.parseDouble(text(column));
    }

    /** The same with these columns and values. Numbers are kept to five figures. */
    public Line with(Object... changes) {
      Map<String, String> changed = new LinkedHashMap<>(cells);
      for (int i = 0; i < changes.length; i += 2) {
        changed.put(
            (String) changes[i],
            changes[i + 1] instanceof Double number
                ? Numbers.text(Numbers.rounded(number, 5))
                : changes[i + 1].toString());
      }
      return new Line(changed);
    }
  }

  public static TextTable of(List<Line> lines) {
    return new TextTable(
        lines.stream().flatMap(line -> line.cells.keySet().stream()).distinct().toList(), lines);
  }

  /** A CSV file, which is gzipped if its name ends in .gz. */
  public static TextTable read(Path file) {
    return read(file, any -> true);
  }

  /** Only the rows whose first cell is wanted. The others are not parsed. */
  static TextTable read(Path file, Predicate<String> wanted) {
    try (InputStream raw = Files.newInputStream(file);
        var in =
            new BufferedReader(
                new InputStreamReader(isPacked(file) ? new GZIPInputStream(raw) : raw, UTF_8))) {
      String text =
          in.readLine()
              + in.lines()
                  .filter(line -> wanted.test(line.substring(0, Math.max(0, line.indexOf(',')))))
                  .collect(Collectors.joining("\n", "\n", ""));
      CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get());
      return new TextTable(
          parser.getHeaderNames(), parser.stream().map(row -> new Line(row.toMap())).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TextTable where(Predicate<Line> test) {
    return new TextTable(header, lines.stream().filter(test).toList());
  }

  public TextTable where(String column, Collection<String> values) {
    return where(line -> values.contains(line.text(column)));
  }

  public TextTable where(String column, String value) {
    return where(column, List.of(value));
  }

  public TextTable map(UnaryOperator<Line> change) {
    return where(any -> false).plus(of(lines.stream().map(change).toList()));
  }

  public TextTable plus(TextTable other) {
    return new TextTable(
        Stream.concat(header.stream(), other.header.stream()).distinct().toList(),
        Stream.concat(lines.stream(), other.lines.stream()).toList());
  }

  public List<String> distinct(String column) {
    return lines.stream().map(line -> line.text(column)).distinct().toList();
  }

  public double sum(String column) {
    return lines.stream().mapToDouble(line -> line.number(column)).sum();
  }

  /** 0 if there are no rows. */
  public double max(String column) {
    return lines.stream().mapToDouble(line -> line.number(column)).max().orElse(0);
  }

  public void write(Path file) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    CsvWriter.write(
        file,
        header,
        lines.stream().map(line -> header.stream().map(line::text).toList()).toList());
    if (isPacked(file)) {
      byte[] plain = Files.readAllBytes(file);
      try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(plain);
      }
    }
  }

  private static boolean isPacked(Path file) {
    return file.toString().endsWith(".gz");
  }
}
