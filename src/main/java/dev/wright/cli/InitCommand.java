package dev.wright.cli;

import dev.wright.country.Atlas;
import dev.wright.country.Country;
import dev.wright.country.CountryCase;
import dev.wright.files.Bundle;
import dev.wright.files.NewCase;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright init}. */
@Command(
    name = "init",
    description =
        "Put the case of the world, or of any countries, into a new folder, to edit as CSV files or a workbook.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright init my-case",
      "  wright run quick --case my-case",
      "  wright init chile --country CHL",
      "  wright init iberia --country Spain,Portugal",
      "  wright init my-book --workbook",
      "  wright run quick --case my-book/case.xlsx"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  Path folder;

  @Option(
      names = "--workbook",
      description = "Write the settings and tables as one case.xlsx, not as CSV files.")
  boolean workbook;

  @Option(
      names = "--case",
      paramLabel = "DIR",
      description = "Copy this case, a folder or an .xlsx workbook, in place of the world.")
  @Nullable Path from;

  @Option(
      names = "--country",
      paramLabel = "COUNTRY",
      description =
          "Make the case of this country, by its name or ISO code. Several, with commas between, make one case with their links.")
  List<String> countries = new ArrayList<>();

  @Option(
      names = "--world",
      paramLabel = "OUTLOOK",
      description =
          "Whose learning the countries take: net-zero (the default), announced-pledges, current-policies, or the folder of your own run of the world.")
  @Nullable String world;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Optional<CountryCase> national = national();
    try (CtrlC ctrlC = new CtrlC(err)) {
      if (national.isPresent()) {
        national.get().create(folder, workbook, ctrlC::pressed);
      } else if (workbook || from != null) {
        NewCase.convert(from == null ? Bundle.worldCase() : from, folder, workbook, ctrlC::pressed)
            .forEach(warning -> err.println("Warning: " + warning));
      } else {
        NewCase.create(folder, ctrlC::pressed);
      }
    } catch (CancellationException stopped) {
      err.println(stopped.getMessage());
      return RunCommand.NO_PLAN_IN_TIME;
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        national
                .map(
                    made ->
                        "Made the case of "
                            + Names.list(made.countries().stream().map(Country::name).toList())
                            + " in ")
                .orElse("Copied " + (from == null ? "the world case" : from) + " to ")
            + folder);
    if (workbook) {
      out.println("  case.xlsx         settings and tables: open it in Excel or LibreOffice");
      out.println("  model/            scenarios and studies");
    } else {
      out.println("  model/            settings, scenarios and studies");
      out.println("  data/             technologies, fuels and learning curves");
      out.println("  regions/          demand, fleets, costs and limits by region");
    }
    if (Files.isDirectory(folder.resolve("solver-configs"))) {
      out.println("  solver-configs/   how hard to search");
    }
    national.ifPresent(made -> made.notes().forEach(out::println));
    out.println(
        "Next, in that folder: "
            + (national.isPresent()
                ? "wright run"
                : from == null ? "wright run quick" : "wright check"));
    return ExitCode.OK;
  }

  private Optional<CountryCase> national() {
    if (countries.isEmpty()) {
      if (world != null) {
        throw new InputException(
            "--world is for a country's case. Name the country with --country.");
      }
      return Optional.empty();
    }
    if (from != null) {
      throw new InputException(
          "--case copies a case, and --country makes one. Leave out one of the two.");
    }
    Atlas atlas = Atlas.bundled();
    List<Country> found = atlas.find(countries);
    return Optional.of(
        world == null ? CountryCase.of(atlas, found) : CountryCase.of(atlas, found, world));
  }
}
