package dev.wright.cli;

import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.ExitCode;

/** Turns Ctrl-C, or a polite kill, into a request to stop, and keeps the JVM up until the end. */
final class CtrlC implements AutoCloseable {
  private static final long TIME_TO_PRINT_A_FAILURE_MILLISECONDS = 500;

  private final Thread hook = new Thread(this::waitForTheEnd, "ctrl-c");
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean pressed;
  private volatile int exitCode = ExitCode.SOFTWARE;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean pressed() {
    return pressed;
  }

  /** Returns the code, which is also the JVM's if it is already on its way down. */
  int exitWith(int code) {
    exitCode = code;
    return code;
  }

  @Override
  public void close() {
    ended.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the process.
    }
  }

  private void waitForTheEnd() {
    pressed = true;
    try {
      ended.await();
      Thread.sleep(exitCode == ExitCode.SOFTWARE ? TIME_TO_PRINT_A_FAILURE_MILLISECONDS : 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(exitCode);
  }
}
