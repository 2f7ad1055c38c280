package dev.wright.workbench;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wright.files.Bundle;
import dev.wright.input.CaseFiles;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.SolverConfig;
import dev.wright.table.InputException;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves the latest edit beside its starting point, and drops any earlier one.
 *
 * <p>A first look starts from the last plan, so that only the edit moves it. A wider search follows
 * for as long as nothing newer is asked for. The starting point's plan never depends on an edit, so
 * it holds still. A saving that the search finds for the edit is therefore tried on the starting
 * point too, and is not shown if it suits that just as well.
 */
final class Previews implements AutoCloseable {
  /** A saving is the edit's own if it is this many times what it would be at the starting point. */
  private static final double OWN_SAVING = 1.5;

  /** How nearly a first look prices a shared limit, as a share of the cost. */
  private static final double FIRST_LOOK_GAP = 5e-4;

  private static final long LONGEST_WAIT_MILLISECONDS = 10_000;

  enum Stage {
    NONE,
    SOLVING,
    FIRST_LOOK,
    SEARCHED,
    NO_PLAN
  }

  /**
   * The preview as it stands.
   *
   * @param version rises with every change of the rest
   * @param edit the number of the edit that this is about
   */
  record State(long version, long edit, Stage stage, @JsonUnwrapped PreviewResult result) {}

  /**
   * What is known of an edit so far.
   *
   * @param message why there is no plan
   * @param changed null while the edit changes nothing
   * @param cause the index of the patch with which demand first goes unserved, or no plan is left;
   *     -1 if there is none, or it is not known yet
   * @param doubtMillion how much of the difference in cost may be the search's own
   */
  record PreviewResult(
      String message,
      @Nullable PreviewFigures start,
      @Nullable PreviewFigures changed,
      int cause,
      double doubtMillion) {
    static final PreviewResult NONE = noPlan("", -1);

    static PreviewResult noPlan(String message, int cause) {
      return new PreviewResult(message, null, null, cause, 0);
    }
  }

  /**
   * A scenario on its starting point.
   *
   * @param firstPatches gives the case under so many of its {@code patches}
   */
  record Edit(
      CaseFiles start, CaseFiles changed, int patches, IntFunction<CaseFiles> firstPatches) {}

  private record Request(long number, Edit edit) {}

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final SolverConfig near = SolverConfig.find("rerun", Bundle.worldCase());
  private final SolverConfig rough = near.withGap(FIRST_LOOK_GAP);
  private final SolverConfig wide = SolverConfig.find("search", Bundle.worldCase());
  private final PrintWriter err;
  private State state = new State(0, 0, Stage.NONE, PreviewResult.NONE);
  private volatile @Nullable Request latest;

  // Only the worker touches these.
  private @Nullable PreviewPlan keptStart;
  private @Nullable PreviewPlan keptChange;

  /** Whether {@link #keptChange} has had its search, and if so the doubt about it. */
  private OptionalDouble keptDoubt = OptionalDouble.empty();

  Previews(PrintWriter err) {
    this.err = err;
  }

  /** Returns the edit's number. */
  synchronized long request(Edit edit) {
    Request request = new Request(state.edit() + 1, edit);
    latest = request;
    set(request.number(), Stage.SOLVING, PreviewResult.NONE);
    worker.execute(() -> attempt(request));
    return request.number();
  }

  /** For an edit that cannot be solved. */
  synchronized long cancel() {
    latest = null;
    set(state.edit() + 1, Stage.NONE, PreviewResult.NONE);
    return state.edit();
  }

  /** The state, once it is newer than this version or some seconds have passed. */
  synchronized State after(long version) {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_WAIT_MILLISECONDS);
    try {
      while (state.version() <= version && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return state;
  }

  @Override
  public void close() {
    cancel();
    worker.shutdown();
  }

  private void attempt(Request request) {
    try {
      if (isLatest(request)) {
        solve(request);
      }
    } catch (CancellationException superseded) {
      // The newer edit is next in the queue.
    } catch (NoPlanException | InputException noPlan) {
      publish(
          request, Stage.NO_PLAN, PreviewResult.noPlan(String.valueOf(noPlan.getMessage()), -1));
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      e.printStackTrace(err);
      String message = "The preview failed. Please report this: " + e;
      publish(request, Stage.NO_PLAN, PreviewResult.noPlan(message, -1));
    }
  }

  private void solve(Request request) {
    BooleanSupplier superseded = () -> !isLatest(request);
    PreviewPlan start = start(request.edit());
    PreviewPlan changed = new PreviewPlan(request.edit().changed());
    if (changed.isOfSameCase(start)) {
      keptChange = null;
      if (start.awaitsSearch()) {
        publish(request, Stage.FIRST_LOOK, new PreviewResult("", start.figures(), null, -1, 0));
        start.search(wide, List.of(start), superseded);
      }
      publish(request, Stage.SEARCHED, new PreviewResult("", start.figures(), null, -1, 0));
      return;
    }
    if (keptChange == null || !keptChange.isOfSameCase(changed)) {
      PreviewPlan last = keptChange != null && keptChange.isSearchable() ? keptChange : start;
      try {
        keptChange = changed.solve(rough, List.of(last), superseded);
      } catch (NoPlanException noPlan) {
        String message = String.valueOf(noPlan.getMessage());
        publish(request, Stage.NO_PLAN, PreviewResult.noPlan(message, -1));
        int cause = cause(request, start, figures -> false);
        publish(request, Stage.NO_PLAN, PreviewResult.noPlan(message, cause));
        return;
      }
      keptDoubt = OptionalDouble.empty();
    }
    changed = keptChange;
    PreviewFigures first = changed.figures();
    int cause = -1;
    if (keptDoubt.isEmpty()) {
      publish(request, Stage.FIRST_LOOK, new PreviewResult("", start.figures(), first, cause, 0));
    }
    if (first.fallsShortOf(start.figures())) {
      cause = cause(request, start, figures -> figures.fallsShortOf(start.figures()));
      publish(request, Stage.FIRST_LOOK, new PreviewResult("", start.figures(), first, cause, 0));
    }
    if (keptDoubt.isEmpty()) {
      changed = searched(start, changed, superseded);
      keptChange = changed;
    }
    publish(
        request,
        Stage.SEARCHED,
        new PreviewResult("", start.figures(), changed.figures(), cause, keptDoubt.orElse(0)));
  }

  private PreviewPlan start(Edit edit) {
    PreviewPlan fresh = new PreviewPlan(edit.start());
    if (keptStart != null && keptStart.isOfSameCase(fresh)) {
      return keptStart;
    }
    keptChange = null;
    try {
      // Moving a lever does not set back the starting point's plan, which every edit needs.
      keptStart = fresh.solve(near, List.of(), () -> !startsAlike(edit, latest));
    } catch (NoPlanException noPlan) {
      throw noPlan.of("at the starting point");
    }
    return fresh;
  }

  /** The plan to show for an edit, given its first look. It also settles the doubt about it. */
  private PreviewPlan searched(PreviewPlan start, PreviewPlan first, BooleanSupplier superseded) {
    if (start.awaitsSearch()) {
      start.search(wide, List.of(start), superseded);
    }
    if (!first.isSearchable()) {
      keptDoubt = OptionalDouble.of(0);
      return first;
    }
    PreviewPlan nearest = new PreviewPlan(first).solve(near, List.of(start), superseded);
    PreviewPlan best = new PreviewPlan(first).solve(wide, List.of(nearest, first), superseded);
    double saving = nearest.excessOver(best);
    double shared =
        saving > 0 && start.isSearchable()
            ? start.excessOver(new PreviewPlan(start).solve(near, List.of(best), superseded))
            : 0;
    boolean own = saving > OWN_SAVING * shared;
    keptDoubt = OptionalDouble.of(own ? shared : 0);
    return own ? best : nearest;
  }

  /** By bisection, the patch with which the scenario first has no plan, or a bad one. */
  private int cause(Request request, PreviewPlan start, Predicate<PreviewFigures> isBad) {
    int good = 0;
    int bad = request.edit().patches();
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      boolean fails;
      try {
        PreviewPlan part = new PreviewPlan(request.edit().firstPatches().apply(middle));
        fails = isBad.test(part.solve(rough, List.of(start), () -> !isLatest(request)).figures());
      } catch (NoPlanException noPlan) {
        fails = true;
      } catch (InputException halfMade) {
        fails = false;
      }
      if (fails) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    return bad - 1;
  }

  private static boolean startsAlike(Edit edit, @Nullable Request other) {
    return other != null && other.edit().start().equals(edit.start());
  }

  private boolean isLatest(Request request) {
    Request now = latest;
    return now != null && now.number() == request.number();
  }

  private synchronized void publish(Request request, Stage stage, PreviewResult result) {
    if (isLatest(request)) {
      set(request.number(), stage, result);
    }
  }

  private synchronized void set(long edit, Stage stage, PreviewResult result) {
    state = new State(state.version() + 1, edit, stage, result);
    notifyAll();
  }
}
