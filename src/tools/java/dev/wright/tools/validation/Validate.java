package dev.wright.tools.validation;

import dev.wright.tools.derive.HydroSeasons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the world's scenarios, rewrites the manual's tables of them, and exits 1 on a miss. */
@Command(name = "src/tools/validate")
public final class Validate implements Callable<Integer> {
  /** Tables that share their runs. */
  enum Part {
    OUTLOOKS("docs/evidence/validation.md"),
    HOURS("docs/evidence/validation.md"),
    HISTORY("docs/evidence/validation.md"),
    SCENARIOS("docs/evidence/validation.md"),
    STUDY("docs/evidence/published-study.md"),
    FORECASTS("docs/evidence/forecasts.md"),
    ODDS("docs/evidence/odds.md"),
    COUNTRIES("docs/evidence/countries.md");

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
      names = "--sources",
      paramLabel = "DIR",
      description =
          "The folder of published statistics, for the odds and the countries' own hours.")
  private @Nullable Path sources;

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description =
          "Any of outlooks, hours, history, scenarios, study, forecasts, odds and countries. Default: all.")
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
    if (sources == null && only != null && only.contains(Part.ODDS)) {
      System.err.println("--only odds needs --sources DIR.");
      return 2;
    }
    var runs = new WorldRuns(Path.of("target/validation"), reuse);
    int exit = 0;
    for (Part part : only == null ? EnumSet.allOf(Part.class) : only) {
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

  private void measure(Part part, WorldRuns runs, ValidationPage findings) throws IOException {
    switch (part) {
      case OUTLOOKS -> {
        FirstYear.compare(runs.of(""), findings);
        NearTerm.noCliff(runs.of(""), findings);
        Projection.compare(runs, findings);
        NearTerm.carbonPrice(runs.of(""), runs.variant("", "dearer-carbon"), findings);
        Outlook.compare(runs, findings);
      }
      case HOURS -> {
        if (hourly != null) {
          Path hydro = Files.createDirectories(Path.of("target")).resolve("hydro-hours.csv");
          HydroSeasons.writeHours(HydroSeasons.FILE, hydro);
          RealHours.compare(runs, List.of(hourly, hydro), findings);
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
      case COUNTRIES -> EveryCountry.compare(runs, Optional.ofNullable(sources), findings);
      case ODDS -> {
        if (sources != null) {
          new CostOdds(sources, findings).compare();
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
