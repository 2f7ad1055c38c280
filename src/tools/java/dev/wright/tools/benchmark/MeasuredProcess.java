package dev.wright.tools.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.cli.JavaOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that was run to its end, or to its deadline.
 *
 * @param planSeconds until a run had printed its plan; {@link #NEVER} if it did not
 * @param memory resident megabytes, sampled as it ran; empty where there is no {@code /proc}
 */
record MeasuredProcess(
    List<String> lines,
    double seconds,
    double planSeconds,
    double peakMegabytes,
    List<Double> memory,
    int exitCode) {
  static final double NEVER = Double.POSITIVE_INFINITY;

  private static final int NO_PLAN_IN_TIME = 4;
  private static final long POLL_MILLISECONDS = 20;
  private static final int MOST_PROGRESS_BYTES = 20_000;

  /** A class of this class path, in a JVM with the launcher's options. */
  static MeasuredProcess java(Class<?> main, String... args) {
    return run(jvm(main, args), NEVER, NEVER);
  }

  /** A {@link RivalSolver}, which is ended at its deadline, and may fail. */
  static MeasuredProcess rival(double deadlineSeconds, String... args) {
    return run(jvm(RivalSolver.class, args), deadlineSeconds, NEVER);
  }

  static MeasuredProcess wright(String javaOptions, String... args) {
    List<String> command = new ArrayList<>(List.of("./wright"));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("WRIGHT_JAVA_OPTS", javaOptions);
    return run(builder, NEVER, NEVER);
  }

  /** A {@code wright} command that gets Ctrl-C after so many seconds. */
  static MeasuredProcess interrupted(double ctrlCSeconds, List<String> args) {
    return run(
        new ProcessBuilder(Stream.concat(Stream.of("./wright"), args.stream()).toList()),
        NEVER,
        ctrlCSeconds);
  }

  private static ProcessBuilder jvm(Class<?> main, String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(JavaOptions.ALL);
    command.addAll(List.of("-Xmx4g", "-Dwright.home=."));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  private static MeasuredProcess run(
      ProcessBuilder builder, double deadlineSeconds, double ctrlCSeconds) {
    try {
      Path log = Files.createTempFile(Benchmark.WORK, "child", ".log");
      long started = System.nanoTime();
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      double planSeconds = NEVER;
      double peak = 0;
      List<Double> memory = new ArrayList<>();
      boolean signalled = false;
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        for (String line : status(process)) {
          if (line.startsWith("VmHWM:")) {
            peak = megabytes(line);
          } else if (line.startsWith("VmRSS:")) {
            memory.add(megabytes(line));
          }
        }
        if (planSeconds == NEVER && showsPlan(log)) {
          planSeconds = (System.nanoTime() - started) / 1e9;
        }
        if (!signalled && System.nanoTime() - started > 1e9 * ctrlCSeconds) {
          signalled = true;
          new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
        }
        if (System.nanoTime() - started > 1e9 * deadlineSeconds) {
          process.destroyForcibly();
        }
      }
      double seconds = (System.nanoTime() - started) / 1e9;
      if (process.exitValue() != 0
          && process.exitValue() != NO_PLAN_IN_TIME
          && deadlineSeconds == NEVER) {
        throw new IllegalStateException(
            "A run exited with " + process.exitValue() + "; see " + log);
      }
      return new MeasuredProcess(
          new String(Files.readAllBytes(log), UTF_8).lines().toList(),
          seconds,
          showsPlan(log) ? Math.min(planSeconds, seconds) : NEVER,
          peak,
          memory,
          process.exitValue());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean showsPlan(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      return new String(in.readNBytes(MOST_PROGRESS_BYTES), UTF_8).contains("Emissions, Mt");
    }
  }

  private static List<String> status(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status"));
    } catch (IOException endedOrNotLinux) {
      return List.of();
    }
  }

  private static double megabytes(String line) {
    return Double.parseDouble(line.replaceAll("\\D", "")) / 1024;
  }
}
