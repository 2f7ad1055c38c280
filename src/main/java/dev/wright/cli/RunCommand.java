package dev.wright.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wright run}. */
@Command(name = "run", description = "Solve a case and write its results.")
final class RunCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("run");
  }
}
