package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.files.ResultFolder;
import dev.wright.input.read.CaseFolder;
import dev.wright.table.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Runs commands one at a time, since each takes every core. They do not depend on the page. Results
 * are renamed and deleted through it, so that none is taken from under a job.
 */
final class JobQueue implements AutoCloseable {
  private static final int MOST_OPEN = 20;
  private static final int MOST_SHOWN = 30;
  private static final int SECONDS_TO_STOP = 60;

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Map<Integer, CommandJob> jobs = new TreeMap<>();
  private final List<String> launcher;
  private final Workspace workspace;
  private final ResultRepository results;
  private int nextId;

  JobQueue(List<String> launcher, Workspace workspace) {
    this.launcher = launcher;
    this.workspace = workspace;
    results = new ResultRepository(workspace);
  }

  /**
   * Queues a job with the case as it is now. The same request on the same case is one job, so long
   * as that is open or, for a sweep or market study, stopped.
   */
  synchronized CommandJob.View add(JsonNode request) throws IOException {
    JobOrder order = new JobOrders(workspace).of(request);
    Optional<CaseCopy> inputs = Optional.empty();
    if (!order.kind().equals("compare")) {
      inputs = Optional.of(new CaseCopy(workspace));
      for (String key : List.of("scenario", "start")) {
        inputs.get().addNamed(workspace.root(), request.path(key).asText());
      }
    }
    for (CommandJob job : open()) {
      if (job.view().status() != CommandJob.Status.STOPPING
          && repeats(request, inputs, job.folders.main())) {
        return job.view();
      }
    }
    checkRoom();
    for (Path folder : results.folders()) {
      if (JobOrder.isResumable(request)
          && !ResultRepository.hasReport(folder)
          && !isBusy(folder)
          && repeats(request, inputs, folder)) {
        return start(order, new JobFolders(workspace, List.of(folder)));
      }
    }
    return start(order, JobFolders.create(workspace, order, inputs));
  }

  /** Goes on with a stopped sweep or market study, on the case as it was then. */
  synchronized CommandJob.View resume(String name) throws IOException {
    Path folder = results.folder(name);
    Optional<CommandJob> already = writerOf(folder);
    if (already.isPresent()) {
      return already.get().view();
    }
    checkRoom();
    JobOrder order = JobFolders.orderIn(workspace, idle(name));
    return start(order, new JobFolders(workspace, List.of(folder)));
  }

  /** Oldest first. */
  synchronized List<CommandJob.View> views() {
    return jobs.values().stream().map(CommandJob::view).toList();
  }

  /** The case's results, without those that an open job has yet to finish. */
  synchronized List<ResultRepository.Entry> results() throws IOException {
    return results.list(folder -> writerOf(folder).isEmpty());
  }

  /** Lets a job write its best plan so far, unless it is to end at once. */
  synchronized void stop(int id, boolean atOnce) throws IOException {
    job(id).stop(atOnce);
  }

  /** Forgets a job that is over. Its results stay. */
  synchronized void dismiss(int id) {
    if (jobs.containsKey(id) && !job(id).isOver()) {
      throw HttpException.conflict("This job is not over. Stop it first.");
    }
    jobs.remove(id);
  }

  synchronized String rename(String name, String typed) throws IOException {
    String renamed = results.rename(idle(name), typed);
    jobs.values().forEach(job -> job.renamed(name, renamed));
    return renamed;
  }

  synchronized void delete(String name) throws IOException {
    results.delete(idle(name));
    jobs.values().removeIf(job -> job.isOver() && job.forget(name));
  }

  /** Takes no more jobs, and asks every open one to stop. Returns whether one is still writing. */
  synchronized boolean stopAll() throws IOException {
    worker.shutdown();
    stopOpen(false);
    return !open().isEmpty();
  }

  /** A running job is given time to write its best plan. */
  @Override
  public void close() throws IOException {
    stopAll();
    try {
      if (!worker.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
        stopOpen(true);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The last first, so that none starts as the one before it ends. */
  private synchronized void stopOpen(boolean atOnce) throws IOException {
    List<CommandJob> open = open();
    for (int i = open.size() - 1; i >= 0; i--) {
      open.get(i).stop(atOnce);
    }
  }

  private CommandJob.View start(JobOrder order, JobFolders folders) {
    CommandJob job = new CommandJob(nextId, order, folders);
    // The card of a stopped job gives way to the one that goes on with it.
    jobs.values().removeIf(other -> other.forget(CaseFolder.name(folders.main())));
    jobs.put(nextId++, job);
    List<Integer> over = new ArrayList<>(jobs.keySet());
    over.removeIf(id -> !job(id).isOver());
    over.stream().limit(Math.max(0, jobs.size() - MOST_SHOWN)).forEach(jobs::remove);
    worker.execute(() -> job.run(launcher));
    return job.view();
  }

  private boolean repeats(JsonNode request, Optional<CaseCopy> inputs, Path folder)
      throws IOException {
    return JobFolders.record(workspace, folder).path("request").equals(request)
        && (inputs.isEmpty() || inputs.get().isIn(folder.resolve(JobFolders.CASE)));
  }

  private void checkRoom() {
    if (worker.isShutdown()) {
      throw new HttpException(503, "Wright is closing.");
    }
    if (open().size() >= MOST_OPEN) {
      throw HttpException.conflict(
          MOST_OPEN + " jobs are waiting already. Stop one, or wait for them.");
    }
  }

  /** A result that no job is writing or is about to read. */
  private Path idle(String name) throws IOException {
    Path folder = results.folder(name);
    if (isBusy(folder) || open().stream().anyMatch(job -> job.order.compared().contains(name))) {
      throw HttpException.conflict(
          "A job is using " + Names.quoted(name) + ". Wait for it, or stop it first.");
    }
    return folder;
  }

  private boolean isBusy(Path folder) throws IOException {
    return writerOf(folder).isPresent() || ResultFolder.isClaimed(folder);
  }

  private Optional<CommandJob> writerOf(Path folder) {
    return open().stream().filter(job -> job.folders.all().contains(folder)).findAny();
  }

  private List<CommandJob> open() {
    return jobs.values().stream().filter(job -> !job.isOver()).toList();
  }

  private CommandJob job(int id) {
    CommandJob job = jobs.get(id);
    if (job == null) {
      throw HttpException.missing("There is no such job.");
    }
    return job;
  }
}
