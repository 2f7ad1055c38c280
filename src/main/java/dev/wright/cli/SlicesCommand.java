package dev.wright.cli;

import dev.wright.files.Bundle;
import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.hourly.Slicing;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.pages.SliceTables;
import dev.wright.hourly.pages.SlicesPage;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.Shaper;
import dev.wright.hourly.plan.StoredPlan;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.SeriesSource;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright slices}. */
@Command(
    name = "slices",
    description = "Turn hourly series into a case's slices, load, availability and firm shares.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright slices series.csv --case my-case --apply",
      "  wright slices series.csv --case my-case --out days",
      "  wright run days/slices.json --case my-case --out results/first",
      "  wright slices series.csv --case my-case --fleets results/first --out days"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SlicesCommand implements Callable<Integer> {
  private static final int YEARS_BETWEEN_FLEETS = 10;

  @Spec CommandSpec spec;
  @Mixin HourlyOptions hourly;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = HourlyOptions.FILE_HELP)
  private List<String> files;

  @Option(
      names = "--case",
      paramLabel = "DIR",
      description =
          "Default: the current folder if it is a case, else that of the first --fleets, else the"
              + " bundled world if the series cover it, else none.")
  private @Nullable Path caseDir;

  @Option(
      names = "--scenario",
      paramLabel = "SCENARIO",
      description = "Apply this first, such as one that adds links or plants.")
  private String scenario = "";

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/slices.")
  private @Nullable Path out;

  @Option(names = "--days", paramLabel = "N", description = "Typical days. Default: 6.")
  private int days = 6;

  @Option(names = "--steps", paramLabel = "N", description = "Steps in each day. Default: 4.")
  private int steps = 4;

  @Option(
      names = "--fleets",
      paramLabel = "RESULT_DIR",
      arity = "1..*",
      description = "Results whose fleets the slices should suit.")
  private List<Path> results = new ArrayList<>();

  @Option(
      names = "--year",
      paramLabel = "Y",
      split = ",",
      description = "The years of those fleets. Default: every tenth, back from the last.")
  private List<Integer> years = new ArrayList<>();

  @Option(
      names = "--same-hours",
      description = "Give all regions the same hours, so that any can be linked later.")
  private boolean sameHours;

  @Option(names = "--plain", description = "Leave each slice the plain mean of its hours.")
  private boolean plain;

  @Option(
      names = "--apply",
      description =
          "Also put the new tables into the case. The old ones are kept in the output's folder before.")
  private boolean apply;

  @Override
  public Integer call() throws IOException {
    SliceRecipe recipe = new SliceRecipe(days, steps, sameHours, !plain);
    List<PlanYear> fleets = fleets();
    HourlySeries series = hourly.read(files);
    Path folder = caseFolder(series);
    CaseFiles input = folder == null ? null : CaseFiles.read(folder, scenario);
    Optional<SliceInstall> install =
        apply ? Optional.of(SliceInstall.into(folder, scenario)) : Optional.empty();
    List<Path> paths = files.stream().map(file -> SeriesSource.parse(file).file()).toList();
    ResultSource from = new ResultSource(("slices " + scenario).strip(), paths, "");
    String source =
        paths.stream()
            .map(path -> String.valueOf(path.getFileName()))
            .collect(Collectors.joining(", "));
    PrintWriter err = spec.commandLine().getErr();
    try (CtrlC ctrlC = new CtrlC(err)) {
      try (ResultFolder written = Destination.claim(out, "slices", from, err::println)) {
        SliceSet made =
            ShareDone.showing(
                "choosing days",
                ctrlC,
                err,
                progress ->
                    input == null
                        ? Slicing.ofSeries(series, recipe, progress)
                        : Slicing.forCase(
                            input, series, hourly.ownLevels, fleets, recipe, progress));
        new SliceTables(made, input, source).write(written.staging());
        SlicesPage.of(made, source).write(written.staging().resolve("report.html"));
        if (install.isPresent()) {
          install.get().keepOld(written.staging());
        }
        Path published = written.publish();
        if (install.isPresent()) {
          install.get().replaceFrom(published);
        }
        print(made, folder, published);
        made.warnings().forEach(warning -> err.println("Warning: " + warning));
      } catch (CancellationException stopped) {
        err.println(ShareDone.STOPPED);
        return RunCommand.NO_PLAN_IN_TIME;
      }
      return 0;
    }
  }

  private List<PlanYear> fleets() throws IOException {
    if (results.isEmpty() && !years.isEmpty()) {
      throw new InputException(
          "--year chooses among the fleets of --fleets. For a year of the series, use --weather-year.");
    }
    List<PlanYear> fleets = new ArrayList<>();
    for (Path result : results) {
      StoredPlan plan = StoredPlan.open(result);
      HourlyOptions.keep(result, out);
      List<Integer> chosen = new ArrayList<>(years);
      for (int i = plan.years().size() - 1; years.isEmpty() && i >= 0; i--) {
        if (chosen.isEmpty()
            || plan.years().get(i) <= chosen.get(chosen.size() - 1) - YEARS_BETWEEN_FLEETS) {
          chosen.add(plan.years().get(i));
        }
      }
      chosen.forEach(year -> fleets.add(new PlanYear(plan, year)));
    }
    return fleets;
  }

  private @Nullable Path caseFolder(HourlySeries series) {
    if (caseDir == null
        && !CaseFiles.isCase(Path.of("."))
        && !results.isEmpty()
        && scenario.isEmpty()) {
      return results.get(0).resolve("inputs");
    }
    if (caseDir != null || CaseFiles.isCase(Path.of(".")) || !scenario.isEmpty()) {
      return CaseOptions.choose(caseDir);
    }
    CaseFiles world = CaseFiles.read(Bundle.worldCase(), "");
    Case checked = world.check();
    boolean covered =
        series.regions().size() > 1
            && checked.regions().stream()
                .allMatch(new Shaper(world, checked, series, false)::covers);
    return covered ? Bundle.worldCase() : null;
  }

  private void print(SliceSet made, @Nullable Path casePath, Path written) {
    PrintWriter print = spec.commandLine().getOut();
    made.notes().forEach(print::println);
    if (casePath == null) {
      print.println(
          "With no --case, each series stands for a technology of its name, at its own level.");
    }
    print.println(
        "Made "
            + made.recipe().slices()
            + " slices: "
            + made.recipe().days()
            + " days of "
            + made.recipe().steps()
            + " steps. "
            + SlicesPage.finding(made));
    print.println(
        apply
            ? "They are now those of "
                + casePath
                + ". Its old tables are in "
                + written.resolve(SliceInstall.BEFORE)
                + "."
            : casePath != null
                ? "Run them as the scenario "
                    + (scenario.isEmpty() ? "" : scenario + "+")
                    + written.resolve(SliceTables.SCENARIO)
                    + (CaseFolder.workbook(casePath).isPresent()
                        ? ", or put the tables of data and regions in place of the workbook's."
                        : ", or copy data and regions over the case's.")
                : "Copy data and regions into a case, and add the availability of its other plant.");
    print.println("Tables are in " + written + ". Open " + written.resolve("report.html"));
  }
}
