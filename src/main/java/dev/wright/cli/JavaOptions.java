package dev.wright.cli;

import java.util.List;

/**
 * The options of a Java that runs Wright. Both launchers give the same, and {@code wright} says
 * why.
 */
public final class JavaOptions {
  public static final List<String> ALL =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          "-Xms96m",
          "-Xmx2g",
          "-XX:MaxNewSize=80m",
          "-XX:MaxTenuringThreshold=1",
          "-XX:MinHeapFreeRatio=30",
          "-XX:TieredStopAtLevel=1",
          "--enable-native-access=ALL-UNNAMED",
          "--sun-misc-unsafe-memory-access=allow");

  private JavaOptions() {}
}
