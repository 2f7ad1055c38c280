package dev.wright.tools.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the world's scenarios, rewrites the tables of docs/validation.md, and exits 1 on a miss. */
public final class Validate {
  private static final Path PAGE = Path.of("docs/validation.md");

  private Validate() {}

  public static void main(String[] arguments) throws IOException {
    var options = List.of(arguments);
    if (!List.of("--reuse").containsAll(options)) {
      System.err.println("Usage: src/tools/validate [--reuse]");
      System.exit(2);
    }
    var runs = new WorldRuns(Path.of("target/validation"), options.contains("--reuse"));
    var findings = new ValidationPage();
    FirstYear.compare(runs.of(""), findings);
    NearTerm.noCliff(runs.of(""), findings);
    NearTerm.hardLimits(runs.of(""), findings);
    NearTerm.carbonPrice(runs.of(""), runs.variant("", "dearer-carbon"), findings);
    Hindcast.compare(runs, findings);
    Outlook.compare(runs, findings);
    WaveStudy.compare(runs, findings);
    var sanity = Sanity.table(findings);
    for (String scenario : ShippedScenarios.shipped()) {
      Sanity.check(WorldRuns.label(scenario), runs.of(scenario), sanity, findings);
    }
    Sanity.horizon(runs, findings);

    Files.writeString(PAGE, findings.fill(Files.readString(PAGE)));
    System.out.println("Wrote " + PAGE + "; the runs are in target/validation.");
    findings.failures().forEach(failure -> System.err.println("FAILED " + failure));
    System.exit(findings.failures().isEmpty() ? 0 : 1);
  }
}
