package dev.wright.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The money in which a command's page and summary are shown. */
final class CurrencyOption {
  @Option(
      names = "--currency",
      paramLabel = "MONEY",
      description = "Show the page and summary in this money, such as EUR2024. Tables keep theirs.")
  @Nullable String name;
}
