package dev.wright.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wright study}. */
@Command(name = "study", description = "Run one of the cost methods.")
final class StudyCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("study");
  }
}
