package dev.wright.odds;

import dev.wright.input.model.Case;
import dev.wright.input.model.Settings;
import dev.wright.methods.Studies;
import dev.wright.methods.study.StudyFile;
import dev.wright.sweep.SweepSetting;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a study of odds asks: its file and options, checked against the case before any run. */
final class OddsTerms {
  final String name;
  final String description;
  final String scenario;
  final int draws;
  final int seed;
  final Path config;
  final DrawnCase own;
  final List<Target> targets = new ArrayList<>();

  /** The scenario from which a policy's effect is measured, and its case. */
  final String againstName;

  final Optional<DrawnCase> against;

  OddsTerms(Path path, Path caseDir, OddsStudy.Choices choices) throws IOException {
    StudyFile file = new StudyFile(Json.read(path), path.resolveSibling(""), new Problems());
    file.json()
        .withKeys(
            file.problems(),
            "method",
            "format_version",
            "name",
            "description",
            "scenario",
            "against",
            "solver",
            "draws",
            "seed",
            "foresight_years",
            "targets");
    file.checkVersion();
    SweepSetting setting = new SweepSetting(file.folder(), caseDir);
    name = file.text("name", "");
    description = file.text("description", "");
    String first = file.text("scenario", setting.usualScenario());
    scenario = SweepSetting.joined(first, choices.scenario());
    againstName = choices.against().isEmpty() ? file.text("against", "") : choices.against();
    draws =
        choices
            .draws()
            .orElse(
                file.get("draws").integer(DrawnCase.DRAWS, DrawnCase.USUAL_DRAWS, file.problems()));
    seed = file.get("seed").integer(Range.between(0, Integer.MAX_VALUE), 1, file.problems());
    int foresight =
        file.get("foresight_years")
            .integer(Range.between(1, 9999), DrawnCase.FORESIGHT_YEARS, file.problems());
    config = setting.solverConfig(file.text("solver", "search"), file.get("solver").place());
    file.check();
    own = DrawnCase.of(setting.caseUnder(first, choices.scenario()), caseDir, foresight, seed);
    against =
        Optional.of(againstName)
            .filter(typed -> !typed.isEmpty())
            .map(typed -> Names.fold(typed).equals("base") && !setting.has(typed) ? "" : typed)
            .map(typed -> DrawnCase.of(setting.caseUnder(first, typed), caseDir, foresight, seed));
    Settings settings = input().settings();
    for (DrawnCase other : against.stream().toList()) {
      Settings theirs = other.files().check().settings();
      if (!theirs.reportedYears().equals(settings.reportedYears())
          || !theirs.currency().equals(settings.currency())) {
        throw new InputException(
            againstName
                + " has other years or another currency, so its futures could not be compared.");
      }
    }
    for (JsonValue typed : file.items("targets")) {
      // The bundled targets are examples, of which another case takes those that fit.
      Problems problems = Studies.isBundled(path) ? new Problems() : file.problems();
      Target target = Target.read(typed, input(), problems);
      if (!problems.hasErrors()) {
        targets.add(target);
      }
    }
    file.check();
  }

  Case input() {
    return own.files().check();
  }
}
