package dev.wright.outlook;

import dev.wright.files.Bundle;
import dev.wright.files.Destination;
import dev.wright.files.Lookup;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.files.Trees;
import dev.wright.input.model.Settings;
import dev.wright.methods.Studies;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.odds.StudyReport;
import dev.wright.outlook.ladder.LadderReport;
import dev.wright.outlook.ladder.OwnDevice;
import dev.wright.page.Block;
import dev.wright.page.Page;
import dev.wright.page.Text;
import dev.wright.sweep.SweepSetting;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A market study, from its file to its results. */
public final class MarketStudy {
  public static final String METHOD = "market";

  /**
   * What the command adds to the file. Each is empty if not given.
   *
   * @param scenario is applied after the file's own
   * @param region gives the support
   * @param draws how many futures to solve for the odds
   */
  public record Choices(String technology, String scenario, String region, OptionalInt draws) {}

  private final StudyTerms terms;
  private final String name;
  private final ResultSource source;

  /** Reads a study and checks it against its case. */
  public MarketStudy(Path file, Path caseDir, Choices choices) throws IOException {
    JsonValue given = Json.read(file);
    // The bundled file names the world's own regions and scenarios.
    boolean fits = !Studies.isBundled(file) || isTheWorld(caseDir) || given.has(OwnDevice.KEY);
    JsonValue json = fits ? given : JsonValue.of(Json.object(), "the market study");
    terms =
        new StudyTerms(
            new StudyFile(json, file.resolveSibling(""), new Problems()), caseDir, choices);
    String scenario = SweepSetting.shortName(choices.scenario());
    name =
        Lookup.nameOf(file)
            + "-"
            + terms.entrant.shortName()
            + (scenario.isEmpty() ? "" : "+" + scenario);
    source = new ResultSource("study " + name, List.of(file, caseDir), "");
  }

  /**
   * Solves what is not yet solved, and writes the results.
   *
   * @throws dev.wright.solve.NoPlanException if the planner has no plan
   */
  public StudyReport run(@Nullable Path out, int threads, Consumer<String> log)
      throws IOException, InterruptedException {
    try (ResultFolder folder = Destination.claim(out, name, source, log)) {
      StudyStages stages = new StudyStages(terms, folder.lasting("runs"), threads, log);
      if (terms.device.isPresent()) {
        return ofDevice(terms.device.get().name(), new LadderReport(stages.ladder()), folder);
      }
      Outlook outlook = stages.run();
      Trees.copy(stages.planFolder(), folder.staging().resolve("plan"));
      new OutlookTables(outlook).write(folder.staging());
      new OutlookPage(outlook).page().write(folder.staging().resolve("report.html"));
      OutlookWords words = new OutlookWords(outlook);
      return new StudyReport(
          folder.publish(),
          words.title(),
          words.findings(),
          words.warnings(),
          outlook.support().ending());
    }
  }

  private StudyReport ofDevice(String device, LadderReport ladder, ResultFolder folder)
      throws IOException {
    String title = terms.name.isEmpty() ? "First markets: " + device : terms.name;
    Settings settings = terms.planned.check().settings();
    ladder.write(folder.staging());
    Json.write(
        folder.staging().resolve("result.json"),
        ResultJson.of(METHOD, title, settings.currency(), ladder.findings())
            .with("scenario", terms.scenario)
            .with("ladder", ladder.json())
            .json());
    List<Block> blocks = new ArrayList<>();
    ladder.findings().forEach(finding -> blocks.add(Text.finding(finding)));
    blocks.addAll(List.of(Text.of(terms.description), ladder.section()));
    new Page(
            title,
            settings.name() + (terms.scenario.isEmpty() ? "" : ", scenario " + terms.scenario),
            blocks)
        .write(folder.staging().resolve("report.html"));
    return new StudyReport(
        folder.publish(), title, ladder.findings(), List.of(), RunStatus.FEASIBLE);
  }

  private static boolean isTheWorld(Path caseDir) throws IOException {
    return Files.exists(caseDir) && Files.isSameFile(caseDir, Bundle.worldCase());
  }
}
