package dev.wright.cli;

import dev.wright.files.ResultFolder;
import java.io.PrintWriter;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Turns Ctrl-C, or a polite kill, into a request to stop. The same signal again quits at once.
 *
 * <p>A shutdown hook would hear only the first. {@code sun.misc.Signal} is kept for this use (JEP
 * 260), and is reached by reflection because javac's warning about it cannot be switched off.
 */
final class CtrlC implements AutoCloseable {
  private static final Map<String, Integer> EXIT_CODES =
      Map.of("HUP", 129, "INT", 130, "TERM", 143);

  /** {@code timeout} sends its signal twice: to the process, then to its group. */
  private static final Duration ECHO = Duration.ofMillis(100);

  private final Runnable atFirst;
  private final Map<String, Object> earlierHandlers = new HashMap<>();
  private final Map<String, Long> firstHeard = new HashMap<>();
  private volatile boolean pressed;

  /** For work that looks at {@link #pressed}, and ends with what it has. */
  CtrlC(PrintWriter err) {
    this(
        () -> err.println("\nStopping. Press Ctrl-C again to quit at once, with nothing written."));
  }

  /** For work that stores each run as it ends, and so has nothing to finish. */
  static CtrlC quitting(PrintWriter err) {
    return new CtrlC(
        () -> {
          err.println("\nStopped.");
          new Thread(() -> System.exit(RunCommand.NO_PLAN_IN_TIME), "exit").start();
        });
  }

  private CtrlC(Runnable atFirst) {
    this.atFirst = atFirst;
    EXIT_CODES.forEach(
        (name, code) -> {
          try {
            earlierHandlers.put(name, install(name, handler(signal -> hear(name, code))));
          } catch (ReflectiveOperationException notOnThisPlatform) {
            // Windows has no HUP.
          }
        });
  }

  boolean pressed() {
    return pressed;
  }

  /** Publishes the results of work that may have been cut short, and says if they went aside. */
  static Path publish(ResultFolder folder, boolean stopped, PrintWriter err) {
    Path written = folder.publish(stopped);
    if (stopped && !written.equals(folder.path())) {
      err.println(
          "It was stopped early, so %s keeps its earlier results, and these are in %s."
              .formatted(folder.path(), written));
    }
    return written;
  }

  @Override
  public void close() {
    try {
      for (var earlier : earlierHandlers.entrySet()) {
        install(earlier.getKey(), earlier.getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A signal's handler could not be put back", e);
    }
  }

  private synchronized void hear(String name, int exitCode) {
    long now = System.nanoTime();
    if (now - firstHeard.computeIfAbsent(name, first -> now) > ECHO.toNanos()) {
      Runtime.getRuntime().halt(exitCode);
    }
    if (!pressed) {
      pressed = true;
      atFirst.run();
    }
  }

  private static Object handler(Consumer<Object> action) throws ReflectiveOperationException {
    MethodType accept = MethodType.methodType(void.class, Object.class);
    return MethodHandleProxies.asInterfaceInstance(
        Class.forName("sun.misc.SignalHandler"),
        MethodHandles.publicLookup().findVirtual(Consumer.class, "accept", accept).bindTo(action));
  }

  /** Returns the handler that this one replaces. */
  private static Object install(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
    return handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }
}
