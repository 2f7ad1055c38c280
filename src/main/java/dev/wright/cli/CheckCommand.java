package dev.wright.cli;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Settings;
import dev.wright.input.patch.Scenario;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code wright check}. */
@Command(
    name = "check",
    description = "List every problem in a case, and its scenarios, without solving.",
    footerHeading = "%nExamples:%n",
    footer = {"  wright check", "  wright check quick --case my-case"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Override
  public void run() {
    Case checked = CaseFiles.read(options.caseDir(), options.scenario()).check();
    Settings settings = checked.settings();
    PrintWriter out = spec.commandLine().getOut();
    checked.warnings().forEach(warning -> out.println("Warning: " + warning));
    out.printf(
        "%s%s is valid%s.%n",
        settings.name(),
        options.scenario().isEmpty() ? "" : " under " + options.scenario(),
        checked.warnings().isEmpty() ? "" : ", with " + count(checked.warnings(), "warning"));
    out.printf(
        "%s, %s, %s, %s, %s from %d to %d.%n",
        count(checked.regions(), "region"),
        count(checked.technologies(), "technology"),
        count(checked.curves(), "learning curve"),
        count(checked.slices(), "slice"),
        count(settings.years(), "period"),
        settings.years().get(0),
        settings.endYear());
    if (options.scenario().isEmpty()) {
      listScenarios(CaseFiles.scenarios(options.caseDir()), out);
    }
  }

  private static void listScenarios(List<Scenario> scenarios, PrintWriter out) {
    if (!scenarios.isEmpty()) {
      out.println();
      out.println("Scenarios (check one with: wright check NAME):");
    }
    int width = scenarios.stream().mapToInt(scenario -> scenario.name().length()).max().orElse(1);
    for (Scenario scenario : scenarios) {
      String firstSentence = scenario.description().replaceFirst("(?s)(?<=\\.) (?=\\p{Lu}).*", "");
      String gap = " ".repeat(width - scenario.name().length() + 2);
      out.println("  " + scenario.name() + gap + firstSentence);
    }
  }

  private static String count(List<?> things, String noun) {
    return things.size() + " " + (things.size() == 1 ? noun : noun.replaceFirst("y$", "ie") + "s");
  }
}
