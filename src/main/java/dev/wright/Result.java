package dev.wright;

import dev.wright.files.ResultFolder;
import dev.wright.input.CaseFiles;
import dev.wright.report.RunReport;
import dev.wright.report.ScenarioChanges;
import dev.wright.results.ResultTable;
import dev.wright.results.Results;
import dev.wright.table.Column;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An audited plan. Money is in millions of the case's currency, discounted to the end of its first
 * year.
 */
public final class Result {
  private final Results results;
  private final CaseFiles files;
  private final String scenario;
  private final Optional<ScenarioChanges> changes;

  /** One row of a result table. An unknown column throws {@link IllegalArgumentException}. */
  public static final class Row {
    private final ResultTable table;
    private final dev.wright.table.Row cells;

    private Row(ResultTable table, dev.wright.table.Row cells) {
      this.table = table;
      this.cells = cells;
    }

    public String text(String column) {
      return column(column).type() == Column.Type.NUMBER
          ? Double.toString(cells.number(column))
          : cells.text(column);
    }

    /** NaN where the file's cell is empty. */
    public double number(String column) {
      if (!column(column).isNumber()) {
        throw new IllegalArgumentException("Column " + column + " holds text");
      }
      return cells.number(column);
    }

    @Override
    public String toString() {
      return table.header().stream().map(this::text).toList().toString();
    }

    private Column column(String name) {
      if (!table.header().contains(name)) {
        throw new IllegalArgumentException(
            "There is no column " + name + ", only " + table.header());
      }
      return table.schema().column(name);
    }
  }

  Result(Results results, CaseFiles files, String scenario, Optional<ScenarioChanges> changes) {
    this.changes = changes;
    this.results = results;
    this.files = files;
    this.scenario = scenario;
  }

  public double objectiveMillion() {
    return results.solution().end().costMillion();
  }

  /** No plan costs less. */
  public double boundMillion() {
    return results.solution().end().boundMillion();
  }

  /** (objective - bound) / objective. */
  public double gap() {
    return results.solution().end().gap();
  }

  /** Whether the gap asked for was proved. */
  public boolean isOptimal() {
    return results.solution().isOptimal();
  }

  public List<String> warnings() {
    return results.warnings();
  }

  /** The rows of a result table, such as {@code capacity} for {@code capacity.csv}. */
  public List<Row> table(String name) {
    List<String> names = Stream.of(ResultTable.values()).map(ResultTable::title).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException("There is no table " + name + ", only " + names);
    }
    ResultTable table = ResultTable.valueOf(name.toUpperCase(Locale.ROOT));
    return results.tables().rows(table).stream().map(cells -> new Row(table, cells)).toList();
  }

  /**
   * Writes every result file and the report, whole or not at all. Returns the folder they are in,
   * which is a new one beside it if they would have overwritten a file of the user's.
   */
  public Path write(Path folder) {
    try (ResultFolder out = ResultFolder.claim(folder)) {
      results.write(out.staging(), files, scenario);
      changes.ifPresent(all -> all.writeTo(out.staging()));
      RunReport.write(out.staging());
      return out.publish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
