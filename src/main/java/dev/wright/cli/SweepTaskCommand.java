package dev.wright.cli;

import dev.wright.sweep.executor.Batch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** What each task of a Slurm array runs. It is not for users. */
@Command(name = "array-task", hidden = true)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SweepTaskCommand implements Callable<Integer> {
  @Parameters(index = "0")
  Path batch;

  @Parameters(index = "1")
  int task;

  /** Starts this command with the Java, its options and the code that are running now. */
  static List<String> command() {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>(List.of(JavaOptions.java()));
    command.addAll(JavaOptions.ALL);
    command.addAll(JavaOptions.fromEnvironment());
    command.addAll(List.of("-cp", classPath, Main.class.getName(), "array-task"));
    return command;
  }

  @Override
  public Integer call() throws IOException {
    Batch.solveTask(batch, task);
    return ExitCode.OK;
  }
}
