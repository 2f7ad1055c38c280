package dev.wright.cli;

import dev.wright.solve.Progress;
import dev.wright.table.NumberWords;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;

/** Shows a long run's progress: one line redrawn on a terminal, and plain lines elsewhere. */
final class Ticker implements AutoCloseable {
  private static final long QUIET_MILLISECONDS = 2000;
  private static final long TICK_MILLISECONDS = 250;
  private static final double SECONDS_BETWEEN_LINES =
      Integer.getInteger("wright.progress.seconds", 5);

  private final PrintWriter err;
  private final boolean terminal = Terminal.isAttached();
  private final long started = System.nanoTime();
  private final Timer timer = new Timer("progress", true);
  private volatile Progress latest =
      new Progress(0, "building", Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  private String phaseShown = "";
  private double secondsShown;
  private int width;
  private boolean closed;

  Ticker(PrintWriter err) {
    this.err = err;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        QUIET_MILLISECONDS,
        TICK_MILLISECONDS);
  }

  void update(Progress progress) {
    latest = progress;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
    }
  }

  private synchronized void tick() {
    if (closed) {
      return;
    }
    Progress now = latest;
    double seconds = (System.nanoTime() - started) / 1e9;
    String line = String.format(Locale.ROOT, "%4.0f s  %-11s", seconds, now.phase());
    if (Double.isFinite(now.gap())) {
      line +=
          String.format(
              Locale.ROOT,
              "  best cost %,.0f  bound %,.0f  gap %s",
              now.costMillion(),
              now.boundMillion(),
              NumberWords.gap(now.gap()));
    }
    if (terminal) {
      err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
      err.flush();
      width = line.length();
    } else if (!now.phase().equals(phaseShown) || seconds - secondsShown >= SECONDS_BETWEEN_LINES) {
      err.println(line.stripTrailing());
      phaseShown = now.phase();
      secondsShown = seconds;
    }
  }
}
