package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command in a process of its own, for what needs signals, a heap or an environment. */
public final class WrightProcess {
  private WrightProcess() {}

  public static ProcessBuilder of(List<String> javaOptions, Object... args) {
    List<String> command = new ArrayList<>(List.of(JavaOptions.java()));
    command.addAll(JavaOptions.ALL.stream().filter(option -> !option.startsWith("-Xm")).toList());
    command.addAll(javaOptions);
    command.add("-Dwright.home=" + Path.of("").toAbsolutePath());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** A jar that only names the class path, so that {@code java -jar} starts these classes. */
  public static Path jar(Path dir) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Path jar = dir.resolve("my wright.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  /** All that it printed is in {@code err}. */
  public static Invocation finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), "", said);
  }
}
