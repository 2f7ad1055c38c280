package dev.wright.outlook;

import dev.wright.files.Bundle;
import dev.wright.files.Destination;
import dev.wright.files.Lookup;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.files.Trees;
import dev.wright.methods.Studies;
import dev.wright.methods.study.StudyFile;
import dev.wright.odds.StudyReport;
import dev.wright.sweep.SweepSetting;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
   */
  public record Choices(String technology, String scenario, String region) {}

  private final StudyTerms terms;
  private final String name;
  private final ResultSource source;

  /** Reads a study and checks it against its case. */
  public MarketStudy(Path file, Path caseDir, Choices choices) throws IOException {
    // The bundled file names the world's own regions and scenarios.
    boolean fits = !Studies.isBundled(file) || isTheWorld(caseDir);
    JsonValue json = fits ? Json.read(file) : JsonValue.of(Json.object(), "the market study");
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

  private static boolean isTheWorld(Path caseDir) throws IOException {
    return Files.exists(caseDir) && Files.isSameFile(caseDir, Bundle.worldCase());
  }
}
