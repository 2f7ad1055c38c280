package dev.wright.cli;

import dev.wright.files.Destination;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.hourly.Stress;
import dev.wright.hourly.pages.StressPage;
import dev.wright.hourly.pages.StressTables;
import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.StoredPlan;
import dev.wright.hourly.plan.StressFindings;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.table.NumberWords;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright stress}. */
@Command(
    name = "stress",
    description = "Run a plan's fleet through a real year of hours.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright stress results/base --hourly series.csv --year 2035",
      "  wright stress results/mine --hourly load.csv --hourly pv=ninja.csv",
      "  wright stress results/mine --hourly ercot.xlsx --column load=ERCOT"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class StressCommand implements Callable<Integer> {
  private static final String ROW = "%-10s %10s %10s %10s %10s %10s %6s%n";

  @Spec CommandSpec spec;
  @Mixin HourlyOptions hourly;

  @Parameters(paramLabel = "RESULT_DIR", description = "A folder that 'wright run' wrote.")
  private Path result;

  @Option(
      names = "--hourly",
      paramLabel = "FILE",
      required = true,
      description = HourlyOptions.FILE_HELP)
  private List<String> files;

  @Option(names = "--year", paramLabel = "Y", description = "Default: the last reported year.")
  private @Nullable Integer year;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/RESULT-stress-YEAR.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    StoredPlan stored = StoredPlan.open(result);
    PlanYear plan =
        new PlanYear(stored, year != null ? year : stored.years().get(stored.years().size() - 1));
    String name = result.toRealPath().getFileName() + "-stress-" + plan.year();
    ResultSource from = new ResultSource("stress " + plan.year(), List.of(result), "");
    HourlyOptions.keep(result, out);
    HourlySeries series = hourly.read(files);
    PrintWriter err = spec.commandLine().getErr();
    try (CtrlC ctrlC = new CtrlC(err)) {
      try (ResultFolder folder = Destination.claim(out, name, from, err::println)) {
        StressFindings found =
            ShareDone.showing(
                "dispatching",
                ctrlC,
                err,
                progress -> Stress.run(plan, series, hourly.ownLevels, progress));
        StressPage page = new StressPage(found);
        StressTables.write(found, folder.staging());
        page.page().write(folder.staging().resolve("report.html"));
        print(found, page, folder.publish());
        found.warnings().forEach(warning -> err.println("Warning: " + warning));
      } catch (CancellationException stopped) {
        err.println(ShareDone.STOPPED);
        return RunCommand.NO_PLAN_IN_TIME;
      }
      return 0;
    }
  }

  private void print(StressFindings found, StressPage page, Path written) {
    PrintWriter print = spec.commandLine().getOut();
    found.notes().forEach(print::println);
    print.printf(
        "%n" + ROW,
        found.plan().year(),
        "Demand",
        "Fossil in",
        "Fossil in",
        "Difference",
        "Unserved",
        "Hours");
    print.printf(ROW, "", "TWh", "slices", "hours", "of demand", "of demand", "short");
    for (RegionStress r : found.regions()) {
      double percent = r.demandTwh() > 0 ? 100 / r.demandTwh() : 0;
      print.printf(
          ROW,
          r.region().id(),
          NumberWords.plain(r.demandTwh()),
          NumberWords.plain(r.fossilTwh().slices()),
          NumberWords.plain(r.fossilTwh().hours()),
          String.format(Locale.ROOT, "%+.2f%%", percent * r.fossilTwh().difference()),
          String.format(Locale.ROOT, "%.4f%%", percent * r.unservedTwh().hours()),
          r.unservedHours());
    }
    print.println();
    page.findings().forEach(print::println);
    print.println("Tables are in " + written + ". Open " + written.resolve("report.html"));
  }
}
