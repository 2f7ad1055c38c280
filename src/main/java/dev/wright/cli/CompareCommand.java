package dev.wright.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wright compare}. */
@Command(name = "compare", description = "Compare the results of several runs.")
final class CompareCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("compare");
  }
}
