package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a command for the workbench, and takes the end of its input as Ctrl-C. Windows has no signal
 * that one process can send another politely, and this way no job outlives its workbench.
 */
public final class WorkbenchChild {
  private WorkbenchChild() {}

  /** Starts this class as a sweep's tasks are started, with the same bundled case. */
  public static List<String> launcher() {
    List<String> task = SweepTaskCommand.command();
    List<String> command = new ArrayList<>(task.subList(0, task.indexOf(Main.class.getName())));
    String home = System.getProperty("wright.home");
    if (home != null) {
      command.add("-Dwright.home=" + Path.of(home).toAbsolutePath());
    }
    command.add("-Dwright.progress.seconds=1");
    command.add(WorkbenchChild.class.getName());
    return command;
  }

  /** The arguments are URL-encoded, so that any name survives any code page. */
  public static void main(String[] encoded) {
    String[] args =
        Arrays.stream(encoded).map(word -> URLDecoder.decode(word, UTF_8)).toArray(String[]::new);
    Thread listener = new Thread(WorkbenchChild::stopAtEndOfInput, "input");
    listener.setDaemon(true);
    listener.start();
    Main.main(args);
  }

  private static void stopAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
      Class<?> signal = Class.forName("sun.misc.Signal");
      signal
          .getMethod("raise", signal)
          .invoke(null, signal.getConstructor(String.class).newInstance("TERM"));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("This command cannot be asked to stop", e);
    }
  }
}
