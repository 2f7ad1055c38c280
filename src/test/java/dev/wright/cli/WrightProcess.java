package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A command in a process of its own, for what needs signals, a heap or an environment. */
public final class WrightProcess {
  private WrightProcess() {}

  public static ProcessBuilder of(List<String> javaOptions, Object... args) {
    List<String> command =
        new ArrayList<>(List.of(Utf8Restart.java(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(javaOptions);
    command.add("-Dwright.home=" + Path.of("").toAbsolutePath());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** All that it printed is in {@code err}. */
  public static Invocation finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), "", said);
  }
}
