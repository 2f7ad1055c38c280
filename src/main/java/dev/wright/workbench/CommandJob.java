package dev.wright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.input.read.CaseFolder;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One {@code wright} command in a process of its own, and what it has said so far. */
final class CommandJob {
  private static final int MOST_LINES = 300;
  private static final Pattern PROGRESS =
      Pattern.compile(
          " *\\d+ s  (.+?)(?: +best cost ([-\\d,]+) +bound ([-\\d,]+) +gap ([\\d.]+)%)?");

  enum Status {
    WAITING,
    RUNNING,
    STOPPING,
    DONE,
    STOPPED,
    FAILED
  }

  /** A solver's latest line. The figures are as it printed them, and empty until it has a plan. */
  record Standing(String phase, String cost, String bound, String gapPercent) {}

  /**
   * A job as the page shows it.
   *
   * @param results the folders in which it left something, the main one first
   * @param reported whether the first of those has a report
   */
  record View(
      int id,
      String kind,
      String title,
      String command,
      Status status,
      long seconds,
      @Nullable Standing standing,
      List<String> lines,
      List<String> results,
      boolean reported) {}

  final JobOrder order;
  final JobFolders folders;
  private final int id;
  private final Deque<String> lines = new ArrayDeque<>();
  private Status status = Status.WAITING;
  private @Nullable Process process;
  private @Nullable Standing standing;
  private final List<String> results = new ArrayList<>();
  private boolean reported;
  private long started;
  private long ended;

  CommandJob(int id, JobOrder order, JobFolders folders) {
    this.folders = folders;
    this.id = id;
    this.order = order;
  }

  /** As it would be typed, with each word quoted so that a shell takes it as text. */
  static String typed(List<String> words) {
    return words.stream().map(CommandJob::quoted).collect(Collectors.joining(" "));
  }

  static String quoted(String word) {
    if (word.matches("[\\p{L}\\p{N}_./:=,+-]+")) {
      return word;
    }
    return File.separatorChar == '\\' ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
  }

  /**
   * Runs it to its end. The launcher takes the end of its input as a request to stop, and its
   * arguments URL-encoded: Windows would turn letters outside its code page into wildcards.
   */
  void run(List<String> launcher) {
    List<String> command = new ArrayList<>(launcher);
    Stream.concat(order.arguments().stream(), folders.options().stream())
        .map(word -> URLEncoder.encode(word, UTF_8).replace("*", "%2A"))
        .forEach(command::add);
    try {
      Process child;
      synchronized (this) {
        if (status != Status.WAITING) {
          return;
        }
        folders.inheritRuns(order);
        started = System.nanoTime();
        child =
            new ProcessBuilder(command)
                .directory(folders.directory().toFile())
                .redirectErrorStream(true)
                .start();
        process = child;
        status = Status.RUNNING;
      }
      try (BufferedReader said = child.inputReader(UTF_8)) {
        said.lines().forEach(this::hear);
      }
      end(child.onExit().join().exitValue());
    } catch (IOException | RuntimeException e) {
      hear("The command could not be run: " + e.getMessage());
      end(1);
    }
  }

  /** Asking again changes nothing, unless it is to end at once and write nothing. */
  synchronized void stop(boolean atOnce) throws IOException {
    if (status == Status.WAITING) {
      status = Status.STOPPING;
      end(0);
    } else if (process != null && !isOver()) {
      status = Status.STOPPING;
      process.getOutputStream().close();
      if (atOnce) {
        process.toHandle().destroyForcibly();
      }
    }
  }

  synchronized void renamed(String from, String to) {
    results.replaceAll(name -> name.equals(from) ? to : name);
  }

  /** Forgets a result. Returns whether it was the last that this job had. */
  synchronized boolean forget(String gone) {
    reported &= results.indexOf(gone) != 0;
    return results.remove(gone) && results.isEmpty();
  }

  synchronized boolean isOver() {
    return status.compareTo(Status.DONE) >= 0;
  }

  synchronized View view() {
    long nanos = process == null ? 0 : (isOver() ? ended : System.nanoTime()) - started;
    return new View(
        id,
        order.kind(),
        order.title(),
        "wright " + typed(order.arguments()),
        status,
        nanos / 1_000_000_000,
        standing,
        List.copyOf(lines),
        List.copyOf(results),
        reported);
  }

  synchronized void hear(String line) {
    Matcher progress = PROGRESS.matcher(line);
    if (progress.matches()) {
      standing =
          progress.group(2) == null
              ? new Standing(progress.group(1), "", "", "")
              : new Standing(
                  progress.group(1), progress.group(2), progress.group(3), progress.group(4));
    } else if (!line.contains("Press Ctrl-C") && lines.add(line) && lines.size() > MOST_LINES) {
      lines.removeFirst();
    }
  }

  private synchronized void end(int exitCode) {
    ended = System.nanoTime();
    try {
      folders.clearUnused();
    } catch (IOException held) {
      // It is then listed as not finished, and the user can delete it.
    }
    folders.all().stream().filter(Files::exists).map(CaseFolder::name).forEach(results::add);
    reported = ResultRepository.hasReport(folders.main());
    status =
        status == Status.STOPPING ? Status.STOPPED : exitCode == 0 ? Status.DONE : Status.FAILED;
  }
}
