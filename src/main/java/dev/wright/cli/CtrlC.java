package dev.wright.cli;

import java.io.PrintWriter;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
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

  private final PrintWriter err;
  private final Map<String, Object> earlierHandlers = new HashMap<>();
  private final Map<String, Long> firstHeard = new HashMap<>();
  private volatile boolean pressed;

  CtrlC(PrintWriter err) {
    this.err = err;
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
      err.println("\nStopping. Press Ctrl-C again to quit at once, with nothing written.");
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
