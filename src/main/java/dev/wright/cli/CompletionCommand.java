package dev.wright.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code wright completion}. */
@Command(
    name = "completion",
    description = "Print a tab-completion script for bash and zsh.",
    footerHeading = "%nExamples:%n",
    footer = "  source <(wright completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("wright", spec.root().commandLine()));
  }
}
