package dev.wright.cli;

import dev.wright.files.ResultSource;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.read.CaseFolder;
import dev.wright.report.Conversion;
import dev.wright.report.RunReport;
import dev.wright.report.RunSummary;
import dev.wright.report.ScenarioChanges;
import dev.wright.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A checked case under a scenario, which is as typed and empty for none. */
record ScenarioRun(
    Path caseDir, String scenario, CaseFiles files, Case input, Optional<ScenarioChanges> changes) {
  static ScenarioRun read(Path caseDir, String scenario) {
    CaseFiles files = CaseFiles.read(caseDir, scenario);
    return new ScenarioRun(
        caseDir, scenario, files, files.check(), ScenarioChanges.of(caseDir, scenario, files));
  }

  /** Writes a plan's tables and its report. */
  RunSummary write(Results results, Path folder, Conversion money) throws IOException {
    changes.ifPresent(all -> all.writeTo(folder));
    return RunReport.write(results.write(folder, files, scenario), money);
  }

  /** The scenario, with any folder and {@code .json} left off its parts. */
  String name() {
    String name = scenario.replaceAll("[^+]*[/\\\\]", "").replaceAll("\\.json(?=\\+|$)", "");
    return name.isEmpty() ? "base" : name;
  }

  /** Scenario files of one name in two folders are different work; the case's own need no path. */
  ResultSource source(String command) throws IOException {
    List<Path> inputs = new ArrayList<>(List.of(caseDir));
    Path own = CaseFolder.home(caseDir).resolve("model/scenarios");
    for (String part : scenario.split("\\+", -1)) {
      Path file = Path.of(part);
      if (Files.isRegularFile(file)
          && !(Files.isDirectory(own) && file.toRealPath().startsWith(own.toRealPath()))) {
        inputs.add(file);
      }
    }
    return new ResultSource(command + " " + name(), inputs, input.settings().name());
  }
}
