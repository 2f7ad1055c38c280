package dev.wright.sweep.executor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm's own commands. Each is started directly, so no user's text passes through a shell. */
public final class SlurmCommands {
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d+)");

  /** With --parsable, sbatch prints "ID" or "ID;CLUSTER", among any warnings. */
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(.*))?$");

  /** The states that a task does not leave. In any other it is waiting or running. */
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  /**
   * The user's jobs of one name. Slurm remembers ended ones for some minutes.
   *
   * @param active whether any task is waiting or running
   * @param cancelled the ids of those ended by scancel
   */
  record Queue(boolean active, Set<String> cancelled) {}

  /** A job in the queue; the cluster is empty for the local one. */
  record Job(String id, String cluster) {
    String cancelCommand() {
      return "scancel " + (cluster.isEmpty() ? "" : "--clusters=" + cluster + " ") + id;
    }
  }

  private SlurmCommands() {}

  /** Where sbatch sends jobs, if not to the local cluster. Only sbatch reads the first of these. */
  private static Optional<String> clusters() {
    return Stream.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS")
        .map(variable -> System.getenv().getOrDefault(variable, ""))
        .filter(names -> !names.isBlank())
        .findFirst();
  }

  /** The most tasks that one array may have on any cluster that it may go to. */
  static int arrayLimit() throws IOException, InterruptedException {
    StringBuilder configs = new StringBuilder();
    // scontrol asks one cluster at a time, and does not know "all".
    for (String cluster : clusters().orElse("all").split(",", -1)) {
      List<String> command = new ArrayList<>(List.of("scontrol", "show", "config"));
      if (!cluster.equals("all")) {
        command.add(1, "--clusters=" + cluster);
      }
      configs.append(call(Path.of("."), command));
    }
    return arrayLimit(configs.toString());
  }

  /** Indices run from 0 to MaxArraySize - 1, and max_array_tasks may allow fewer. */
  public static int arrayLimit(String config) {
    int limit =
        ARRAY_LIMIT
            .matcher(config)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .min()
            .orElse(Integer.MAX_VALUE);
    if (limit == 0) {
      throw new InputException("This cluster has job arrays switched off (MaxArraySize is 0)");
    }
    return limit;
  }

  /** Submits a batch's script. */
  static Job submit(Path batch, String name, int tasks, Map<String, String> options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + name,
                "--array=0-" + (tasks - 1),
                "--ntasks=1",
                "--cpus-per-task=1",
                "--output=/dev/null"));
    clusters().ifPresent(names -> command.add("--clusters=" + names));
    options.forEach((option, value) -> command.add("--" + option + "=" + value));
    command.add("task.sh");
    String reply = call(batch, command);
    Matcher id = JOB_ID.matcher(reply);
    if (!id.find()) {
      throw new InputException("sbatch gave no job id: " + reply.strip());
    }
    return new Job(id.group(1), id.group(2) == null ? "" : id.group(2));
  }

  static Queue queue(String name) throws IOException, InterruptedException {
    String user = "--user=" + System.getProperty("user.name");
    List<String> squeue =
        new ArrayList<>(
            List.of(
                "squeue",
                "--noheader",
                "--all",
                "--states=all",
                user,
                "--name=" + name,
                "--format=%j %i %T"));
    clusters().ifPresent(names -> squeue.add("--clusters=" + names));
    List<String[]> jobs =
        call(Path.of("."), squeue)
            .lines()
            .map(line -> line.strip().split(" +"))
            .filter(words -> words.length == 3 && words[0].equals(name))
            .toList();
    return new Queue(
        jobs.stream().anyMatch(job -> !ENDED.contains(job[2])),
        jobs.stream()
            .filter(job -> job[2].equals("CANCELLED"))
            .map(job -> job[1])
            .collect(Collectors.toSet()));
  }

  /**
   * The script of an array task. It keeps its own log: Slurm reads the whole path of --output as a
   * pattern, the working folder included, and fails the task if a % or a backslash changes it.
   */
  static String script(Path batch, List<String> worker) {
    String folder = quoted(batch.toString());
    String command = worker.stream().map(SlurmCommands::quoted).collect(Collectors.joining(" "));
    return """
    #!/bin/sh
    exec >%s/"task-$SLURM_ARRAY_TASK_ID.log" 2>&1
    exec %s %s "$SLURM_ARRAY_TASK_ID"
    """
        .formatted(folder, command, folder);
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String call(Path folder, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // These would filter squeue's answer, and make a running job look finished.
    builder.environment().keySet().removeIf(variable -> variable.startsWith("SQUEUE_"));
    builder.environment().remove("SLURM_CLUSTERS"); // Each command is told its clusters.
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          "Slurm's %s could not be started. Run this on the cluster's login node, or use --executor local"
              .formatted(command.get(0)));
    }
    process.getOutputStream().close();
    String reply = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new InputException(command.get(0) + " failed: " + reply.strip());
    }
    return reply;
  }
}
