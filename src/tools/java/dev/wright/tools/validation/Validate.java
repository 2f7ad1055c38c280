package dev.wright.tools.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the world's scenarios, rewrites the tables of docs/validation.md, and exits 1 on a miss. */
@Command(name = "src/tools/validate")
public final class Validate implements Callable<Integer> {
  private static final Path PAGE = Path.of("docs/validation.md");

  @Option(names = "--reuse", description = "Solve only the runs whose inputs have changed.")
  private boolean reuse;

  @Option(
      names = "--hourly",
      paramLabel = "FILE",
      description = "The regions' hourly series. Without it, the tables of hours stay as they are.")
  private @Nullable Path hourly;

  private Validate() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Validate()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    if (hourly != null && !Files.isRegularFile(hourly)) {
      System.err.println("--hourly: there is no file " + hourly.toAbsolutePath());
      return 2;
    }
    var runs = new WorldRuns(Path.of("target/validation"), reuse);
    var findings = new ValidationPage();
    FirstYear.compare(runs.of(""), findings);
    NearTerm.noCliff(runs.of(""), findings);
    NearTerm.hardLimits(runs.of(""), findings);
    NearTerm.carbonPrice(runs.of(""), runs.variant("", "dearer-carbon"), findings);
    if (hourly != null) {
      RealHours.compare(runs, hourly, findings);
    }
    ForecastFrom2020.compare(runs, findings);
    Hindcast.compare(runs, findings);
    Outlook.compare(runs, findings);
    WaveStudy.compare(runs, findings);
    var sanity = Sanity.table(findings);
    for (String scenario : ShippedScenarios.asChecked()) {
      Sanity.check(WorldRuns.label(scenario), runs.of(scenario), sanity, findings);
    }
    Sanity.horizon(runs, findings);

    Files.writeString(PAGE, findings.fill(Files.readString(PAGE)));
    System.out.println("Wrote " + PAGE + "; the runs are in target/validation.");
    if (hourly == null) {
      System.out.println("The tables of hours were not measured again: that needs --hourly FILE.");
    }
    findings.failures().forEach(failure -> System.err.println("FAILED " + failure));
    return findings.failures().isEmpty() ? 0 : 1;
  }
}
