package dev.wright.tools.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the world's scenarios, rewrites the manual's tables of them, and exits 1 on a miss. */
@Command(name = "src/tools/validate")
public final class Validate implements Callable<Integer> {
  /** Where the derivation leaves them. */
  private static final Path HYDRO_HOURS = Path.of("target", "hydro-hours.csv");

  /** Tables that share their runs. */
  enum Part {
    OUTLOOKS("docs/evidence/validation.md"),
    HOURS("docs/evidence/validation.md"),
    HISTORY("docs/evidence/validation.md"),
    SCENARIOS("docs/evidence/validation.md"),
    STUDY("docs/evidence/published-study.md"),
    EDITION("docs/evidence/edition-2026.md"),
    FORECASTS("docs/evidence/forecasts.md");

    private final String page;

    Part(String page) {
      this.page = page;
    }
  }

  @Option(
      names = "--reuse",
      description = "Solve only the runs whose inputs, solver config or code have changed.")
  private boolean reuse;

  @Option(
      names = "--hourly",
      paramLabel = "FILE",
      description = "The regions' hourly series. Without it, the tables of hours stay as they are.")
  private @Nullable Path hourly;

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description = "Any of outlooks, hours, history, scenarios, study, edition and forecasts.")
  private @Nullable List<Part> only;

  private Validate() {}

  public static void main(String[] arguments) {
    var command = new CommandLine(new Validate()).setCaseInsensitiveEnumValuesAllowed(true);
    System.exit(command.execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    if (hourly != null && !Files.isRegularFile(hourly)) {
      System.err.println("--hourly: there is no file " + hourly.toAbsolutePath());
      return 2;
    }
    if (hourly == null && only != null && only.contains(Part.HOURS)) {
      System.err.println("--only hours needs --hourly FILE.");
      return 2;
    }
    if (hourly != null
        && (only == null || only.contains(Part.EDITION))
        && !Files.isRegularFile(HYDRO_HOURS)) {
      System.err.println(
          "The hours of edition-2026 need " + HYDRO_HOURS + ", which src/tools/derive writes.");
      return 2;
    }
    var runs = new WorldRuns(Path.of("target/validation"), reuse);
    int exit = 0;
    for (Part part : only == null ? List.of(Part.values()) : only) {
      var findings = new ValidationPage();
      measure(part, runs, findings);
      Path page = Path.of(part.page);
      Files.writeString(page, findings.fill(Files.readString(page)));
      for (String failure : findings.failures()) {
        System.err.println("FAILED " + failure);
        exit = 1;
      }
    }
    System.out.println("Rewrote the tables. The runs are in target/validation.");
    if (hourly == null && only == null) {
      System.out.println("The tables of hours were not measured again: that needs --hourly FILE.");
    }
    return exit;
  }

  private void measure(Part part, WorldRuns runs, ValidationPage findings) {
    switch (part) {
      case OUTLOOKS -> {
        FirstYear.compare(runs.of(""), findings);
        NearTerm.noCliff(runs.of(""), findings);
        NearTerm.hardLimits(runs.of(""), findings);
        NearTerm.carbonPrice(runs.of(""), runs.variant("", "dearer-carbon"), findings);
        Outlook.compare(runs, "", "current-policies", findings);
      }
      case HOURS -> {
        if (hourly != null) {
          RealHours.compare(
              runs,
              List.of("", "current-policies", "announced-pledges"),
              List.of(hourly),
              findings);
        }
      }
      case HISTORY -> {
        Hindcast.compare(runs, findings);
      }
      case SCENARIOS -> {
        Outlook.scenarios(runs, findings);
        WaveStudy.innovation(runs, findings);
        var sanity = Sanity.table(findings);
        for (String scenario : ShippedScenarios.asChecked()) {
          Sanity.check(WorldRuns.label(scenario), runs.of(scenario), sanity, findings);
        }
        Sanity.horizon(runs, findings);
      }
      case EDITION -> {
        Projection.compare(runs, findings);
        if (hourly != null) {
          RealHours.compare(
              runs,
              List.of(Projection.BASE, Projection.CURRENT, Projection.PLEDGES),
              List.of(hourly, HYDRO_HOURS),
              findings);
        }
      }
      case FORECASTS -> TrackRecord.compare(runs, findings);
      case STUDY -> {
        WaveDelay.compare(runs, findings);
        WaveStudy.compare(runs, findings);
      }
    }
  }
}
