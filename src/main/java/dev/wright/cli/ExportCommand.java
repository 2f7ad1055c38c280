package dev.wright.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wright export}. */
@Command(name = "export", description = "Write a case's programme as an MPS or LP file.")
final class ExportCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("export");
  }
}
