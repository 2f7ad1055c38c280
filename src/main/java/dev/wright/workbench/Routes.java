package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What the page can ask for. A GET changes nothing. */
final class Routes {
  private static final Map<String, Object> DONE = Map.of();

  private final Workbench workbench;
  private final PageAssets assets;

  Routes(Workbench workbench, PageAssets assets) {
    this.workbench = workbench;
    this.assets = assets;
  }

  Reply get(String path, UnaryOperator<String> query) throws IOException {
    String name = query.apply("name");
    return switch (path) {
      case "/api/welcome" -> Reply.json(workbench.welcome());
      case "/api/forms" -> Reply.json(CaseView.forms());
      case "/api/contents" -> Reply.json(open().contents());
      case "/api/draft" -> Reply.json(open().drafts.get());
      case "/api/scenario" -> Reply.json(open().scenarios.open(name));
      case "/api/study-tables" -> Reply.json(StudyRepository.tables());
      case "/api/study" -> Reply.json(open().studies.open(name));
      case "/api/preview" -> Reply.json(open().previews.after(number(query.apply("after"))));
      case "/api/jobs" -> Reply.json(open().jobs.views());
      case "/api/results" -> Reply.json(open().jobs.results());
      case "/report" -> open().results.report(name);
      case "/download" -> open().results.download(name, query.apply("as"));
      default -> assets.get(path);
    };
  }

  Object post(String path, JsonNode body) throws IOException {
    String name = body.path("name").asText();
    String version = body.path("version").asText();
    JsonNode json = body.path("json");
    return switch (path) {
      case "/api/folder" ->
          Map.of(
              "address",
              workbench.keepWorkIn(body.path("folder").asText(), body.path("country").asText()));
      case "/api/draft" ->
          open()
              .drafts
              .put(
                  body.path("tab").asText(),
                  body.path("count").asLong(),
                  body.path("seen").asLong(),
                  object(json));
      case "/api/edition" -> open().edition(object(json));
      case "/api/numbers" -> NumberReading.of(body.path("typed"));
      case "/api/case" -> open().view(object(json));
      case "/api/preview" -> open().checks.judge(object(json), body.path("tried").asBoolean());
      case "/api/lever" -> open().checks.starting(object(json), body.path("wanted"));
      case "/api/as-levers" -> open().checks.withLevers(object(json));
      case "/api/scenario" -> open().save(name, version, object(json));
      case "/api/trial" -> open().studies.attempt(object(json), body.path("scenario"));
      case "/api/study" -> open().studies.save(name, version, object(json));
      case "/api/jobs" -> open().jobs.add(body);
      case "/api/resume" -> open().jobs.resume(name);
      case "/api/stop" -> {
        open().jobs.stop(body.path("id").asInt(-1), body.path("atOnce").asBoolean());
        yield DONE;
      }
      case "/api/dismiss" -> {
        open().jobs.dismiss(body.path("id").asInt(-1));
        yield DONE;
      }
      case "/api/rename" -> Map.of("name", open().jobs.rename(name, body.path("to").asText()));
      case "/api/delete" -> {
        open().jobs.delete(name);
        yield DONE;
      }
      case "/api/quit" -> workbench.quit();
      default -> throw HttpException.missing("There is no such request.");
    };
  }

  private OpenCase open() {
    return workbench.openCase();
  }

  private static JsonNode object(JsonNode json) {
    if (!json.isObject()) {
      throw HttpException.bad("The request needs an object under \"json\".");
    }
    return json;
  }

  private static long number(String text) {
    return text.matches("\\d{1,15}") ? Long.parseLong(text) : -1;
  }
}
