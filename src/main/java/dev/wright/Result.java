package dev.wright;

import dev.wright.files.ResultFolder;
import dev.wright.input.CaseFiles;
import dev.wright.report.RunReport;
import dev.wright.report.ScenarioChanges;
import dev.wright.results.OutputTable;
import dev.wright.results.Results;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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
    private final OutputTable sheet;
    private final List<Object> cells;

    private Row(OutputTable sheet, List<Object> cells) {
      this.sheet = sheet;
      this.cells = cells;
    }

    public String text(String column) {
      return cell(column).toString();
    }

    /** NaN where the file's cell is empty. */
    public double number(String column) {
      if (cell(column) instanceof Number number) {
        return number.doubleValue();
      }
      throw new IllegalArgumentException("Column " + column + " holds text");
    }

    @Override
    public String toString() {
      return cells.toString();
    }

    private Object cell(String column) {
      int place = sheet.header().indexOf(column);
      if (place < 0) {
        throw new IllegalArgumentException(
            "There is no column " + column + ", only " + sheet.header());
      }
      return cells.get(place);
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
    OutputTable sheet = results.sheet(name);
    return sheet.rows().stream().map(cells -> new Row(sheet, cells)).toList();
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
