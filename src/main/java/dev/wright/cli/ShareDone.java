package dev.wright.cli;

import dev.wright.solve.Progress;
import java.io.PrintWriter;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Shows the share done of work that has nothing to give until it ends, and lets Ctrl-C stop it. */
final class ShareDone {
  static final String STOPPED = "Stopped. Nothing was written, and earlier results are untouched.";

  private ShareDone() {}

  /**
   * Does the work, which is given a consumer for its share done.
   *
   * @throws CancellationException at Ctrl-C
   */
  static <T> T showing(
      String activity, CtrlC ctrlC, PrintWriter err, Function<DoubleConsumer, T> work) {
    try (Ticker ticker = new Ticker(err)) {
      DoubleConsumer progress =
          share -> {
            if (ctrlC.pressed()) {
              throw new CancellationException();
            }
            String phase = activity + " " + 5 * (int) (20 * share) + "%";
            ticker.update(
                new Progress(0, phase, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY));
          };
      progress.accept(0);
      return work.apply(progress);
    }
  }
}
