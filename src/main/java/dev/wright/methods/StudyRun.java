package dev.wright.methods;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.input.CaseFiles;
import dev.wright.methods.market.MarketScenario;
import dev.wright.methods.study.Answer;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.methods.targets.CostTargets;
import dev.wright.page.Block;
import dev.wright.page.Page;
import dev.wright.page.Text;
import dev.wright.table.CsvWriter;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One study, worked out and ready to write. */
public final class StudyRun {
  private final StudyFile file;
  private final Method method;
  private final String name;
  private final String description;
  private final Answer answer;
  private final List<String> warnings = new ArrayList<>();
  private final Optional<MarketScenario> scenario;

  private StudyRun(StudyFile file, Function<String, CaseFiles> cases, boolean mayNotFit) {
    this.file = file;
    file.checkVersion();
    method = Method.of(file);
    name = file.text("name", method.title);
    description = file.text("description", "");
    answer = method.run(file);
    file.check();
    scenario = file.has("market") ? scenario(cases, mayNotFit) : Optional.empty();
    file.problems().warnings().stream().map(Problem::toString).forEach(warnings::add);
  }

  /**
   * Runs a study file.
   *
   * @param caseDir the case for its market scenario
   * @param mayNotFit whether a scenario that does not fit that case is only a warning
   */
  public static StudyRun of(Path path, Path caseDir, boolean mayNotFit) {
    StudyFile file = new StudyFile(Json.read(path), path.resolveSibling(""), new Problems());
    return new StudyRun(file, under(caseDir), mayNotFit);
  }

  /**
   * Runs a {@code cost-targets} study for what a result's market would pay, in place of its own
   * target.
   *
   * @param technology and {@code region} are empty if not given
   */
  public static StudyRun aimedAt(Path path, Path result, String technology, String region) {
    StudyFile file = new StudyFile(Json.read(path), path.resolveSibling(""), new Problems());
    file.checkVersion();
    if (Method.of(file) != Method.COST_TARGETS) {
      throw new InputException("--from applies only to a study of the method cost-targets.");
    }
    return new StudyRun(
        CostTargets.aimedAt(file, result, technology, region), under(Bundle.worldCase()), false);
  }

  /** Runs the text of a study file, whose tables are named relative to a folder. */
  public static StudyRun of(String json, Path folder, Path caseDir) {
    return of(json, folder, under(caseDir));
  }

  /** The same, where {@code cases} gives the case under a scenario's name, which may be empty. */
  public static StudyRun of(String json, Path folder, Function<String, CaseFiles> cases) {
    Problems problems = new Problems();
    Optional<JsonValue> value = Json.parse(json, "study", problems);
    problems.throwIfAny();
    return new StudyRun(new StudyFile(value.orElseThrow(), folder, problems), cases, false);
  }

  private static Function<String, CaseFiles> under(Path caseDir) {
    return scenario -> CaseFiles.read(caseDir, scenario);
  }

  /** The tables that a study may have, by the name of its method. */
  public static Map<String, List<StudyTable>> tables() {
    return Arrays.stream(Method.values())
        .collect(Collectors.toMap(each -> each.key, Method::tables));
  }

  /** The study's name, or else its method's title. */
  public String name() {
    return name;
  }

  /** The answer in a few sentences, and then what the market scenario does. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(answer.summary());
    scenario.ifPresent(market -> lines.addAll(market.notes()));
    return lines;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The warnings about the study's own inputs, each with its place. */
  public List<Problem> doubts() {
    return file.problems().warnings();
  }

  public boolean hasScenario() {
    return scenario.isPresent();
  }

  /** Whether a {@code market} key would add a scenario. */
  public boolean couldHaveScenario() {
    return answer.costs().isPresent() && !file.has("market");
  }

  /** What {@code result.json} holds. */
  public JsonNode result() {
    ObjectNode result =
        ResultJson.of(method.key, name, file.money().currency(), answer.summary())
            .with("warnings", warnings)
            .json();
    return result.setAll(answer.results().json());
  }

  /** Writes the result, the tables that have rows, the report and any scenario into a folder. */
  public void writeTo(Path folder) throws IOException {
    Json.write(folder.resolve("result.json"), result());
    for (DataTable table : answer.tables()) {
      if (!table.rows().isEmpty()) {
        CsvWriter.write(folder.resolve(table.name() + ".csv"), table.header(), table.rows());
      }
    }
    if (scenario.isPresent()) {
      Json.write(folder.resolve(MarketScenario.FILE), scenario.get().json());
    }
    page().write(folder.resolve("report.html"));
  }

  private Optional<MarketScenario> scenario(Function<String, CaseFiles> cases, boolean mayNotFit) {
    try {
      String source = "study: " + name;
      return answer.costs().map(costs -> new MarketScenario(file, costs, cases, source));
    } catch (InputException e) {
      if (!mayNotFit) {
        throw e;
      }
      warnings.add("No scenario was written for the case here. " + e.problems().get(0));
      return Optional.empty();
    }
  }

  private Page page() {
    List<String> summary = answer.opening();
    List<Block> report = answer.report();
    List<Block> blocks = new ArrayList<>(List.of(report.get(0), Text.finding(summary.get(0))));
    summary.stream().skip(1).map(Text::of).forEach(blocks::add);
    warnings.forEach(warning -> blocks.add(Text.warning(warning)));
    blocks.addAll(report.subList(1, report.size()));
    scenario.ifPresent(
        market ->
            blocks.add(Text.note(MarketScenario.FILE + ": " + String.join(" ", market.notes()))));
    blocks.add(Text.note("Method: " + method.citation + "."));
    return new Page(
        name, description.isEmpty() && file.has("name") ? method.title : description, blocks);
  }
}
