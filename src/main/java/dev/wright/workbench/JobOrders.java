package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.table.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns the page's requests into commands. No word of a request can become an option. */
final class JobOrders {
  private final Workspace workspace;
  private final DraftReader reader;
  private final StudyRepository studies;

  JobOrders(Workspace workspace) {
    this.workspace = workspace;
    reader = new DraftReader(workspace);
    studies = new StudyRepository(workspace, reader);
  }

  JobOrder of(JsonNode request) throws IOException {
    String kind = request.path("kind").asText();
    List<String> words = new ArrayList<>();
    String title;
    List<String> results;
    switch (kind) {
      case "run" -> {
        String scenario = scenario(request.path("scenario"));
        title = "Run " + (scenario.isEmpty() ? "the case as it stands" : scenario);
        results = List.of(orBase(scenario));
        words.add("run");
        if (!scenario.isEmpty()) {
          words.add(scenario);
        }
        addSolver(request, words);
      }
      case "together" -> {
        String start = scenario(request.path("start"));
        String scenario = scenario(request.path("scenario"));
        title = "Compare " + scenario + " with its starting point";
        results = List.of(scenario + "-vs-" + orBase(start), orBase(start), orBase(scenario));
        words.addAll(List.of("compare", "--solve", orBase(start), orBase(scenario), "--no-wedges"));
        addSolver(request, words);
      }
      case "compare" -> {
        List<String> names = request.path("results").valueStream().map(JsonNode::asText).toList();
        names.forEach(new ResultRepository(workspace)::folder);
        words.add("compare");
        names.forEach(name -> words.add("results/" + name));
        words.add("--folder-names");
        String name = names.size() == 2 ? names.get(1) + "-vs-" + names.get(0) : "comparison";
        return new JobOrder(request, "Compare " + String.join(", ", names), words, List.of(name));
      }
      case "study", "sweep" -> {
        String name = word(request.path("name"));
        studies.checkRunnable(name);
        title = (kind.equals("study") ? "Study " : "Sweep ") + name;
        results = List.of(name);
        words.addAll(List.of(kind, name));
      }
      case "market" -> {
        String name = word(request.path("name"));
        studies.checkRunnable(name);
        String technology = word(request.path("technology"));
        String region = word(request.path("region"));
        String scenario = scenario(request.path("scenario"));
        title =
            "Market study of "
                + technology
                + (scenario.isEmpty() ? "" : " under " + scenario)
                + (region.isEmpty() ? "" : ", with support from " + region);
        results = List.of(name + "-" + technology + (scenario.isEmpty() ? "" : "+" + scenario));
        words.addAll(List.of("study", name));
        addOption("--technology", technology, words);
        addOption("--region", region, words);
        addOption("--scenario", scenario, words);
        if (request.path("odds").asBoolean()) {
          words.add("--odds");
        }
      }
      case "odds" -> {
        studies.checkRunnable(kind);
        String scenario = scenario(request.path("scenario"));
        JsonNode start = request.path("against");
        String against = start.asText().equals("base") ? "base" : scenario(start);
        title =
            "Odds of "
                + (scenario.isEmpty() ? "the case as it stands" : scenario)
                + (against.isEmpty() ? "" : ", against " + against);
        results =
            List.of(
                kind
                    + (scenario.isEmpty() ? "" : "+" + scenario)
                    + (against.isEmpty() ? "" : "-vs-" + against));
        words.addAll(List.of("study", kind));
        addOption("--scenario", scenario, words);
        addOption("--against", against, words);
        addOption("--draws", word(request.path("draws")), words);
      }
      default -> throw HttpException.bad("There is no job of the kind " + Names.quoted(kind) + ".");
    }
    words.addAll(workspace.caseOption());
    return new JobOrder(request, title, words, results);
  }

  private static String orBase(String scenario) {
    return scenario.isEmpty() ? "base" : scenario;
  }

  private String scenario(JsonNode value) {
    String names = word(value);
    reader.confined(names);
    return names;
  }

  private void addSolver(JsonNode request, List<String> words) {
    String solver = request.path("solver").asText("default");
    if (SolverChoice.all(workspace).stream().noneMatch(choice -> choice.name().equals(solver))) {
      throw HttpException.bad("There is no solver config " + Names.quoted(solver) + ".");
    }
    if (!solver.equals("default")) {
      words.add("--solver=" + solver);
    }
  }

  private static void addOption(String option, String value, List<String> words) {
    if (!value.isEmpty()) {
      words.add(option + "=" + value);
    }
  }

  private static String word(JsonNode value) {
    String word = value.asText();
    if (word.startsWith("-") || word.matches("(?s).*[\\p{Cc}\"].*")) {
      throw HttpException.bad(Names.quoted(word) + " cannot be given to a command. Rename it.");
    }
    return word;
  }
}
