package dev.wright.cli;

import dev.wright.files.NewCase;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wright init}. */
@Command(
    name = "init",
    description = "Copy the world case into a new folder, to edit.",
    footerHeading = "%nExamples:%n",
    footer = {"  wright init my-case", "  wright run quick --case my-case"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  Path folder;

  @Override
  public void run() {
    NewCase.create(folder);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Copied the world case to " + folder);
    out.println("  model/            settings, scenarios and studies");
    out.println("  data/             technologies, fuels and learning curves");
    out.println("  regions/          demand, fleets, costs and limits by region");
    out.println("  solver-configs/   how hard to search");
    out.println("Next, in that folder: wright run quick");
  }
}
