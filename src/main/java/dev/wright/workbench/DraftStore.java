package dev.wright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.table.Json;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The page's unsaved edits, kept on disk so that they outlast the tab and the server. */
final class DraftStore {
  /** The edits, whose shape is the page's affair, and how many times they have changed. */
  record Kept(long revision, JsonNode draft) {}

  private final Workspace workspace;
  private final Path file;
  private Kept kept;
  private String writer = "";
  private long writersCount;

  DraftStore(Workspace workspace) throws IOException {
    this.workspace = workspace;
    file = workspace.own("draft.json");
    Optional<JsonNode> stored =
        Files.exists(file)
            ? Json.read(file, "", new Problems()).map(json -> json.node())
            : Optional.empty();
    kept = new Kept(0, stored.filter(ObjectNode.class::isInstance).orElseGet(Json::object));
  }

  synchronized Kept get() {
    return kept;
  }

  /**
   * Keeps a tab's edits, unless it has not seen another tab's.
   *
   * @param count rises with each of the tab's requests, which may overtake each other
   * @param seen the revision that the tab last had
   */
  synchronized long put(String tab, long count, long seen, JsonNode draft) throws IOException {
    if (!tab.equals(writer) && seen != kept.revision()) {
      throw HttpException.conflict("The workbench was changed in another tab.");
    }
    if (!tab.equals(writer) || count > writersCount) {
      workspace.write(file, Json.text(draft).getBytes(UTF_8));
      kept = new Kept(kept.revision() + 1, draft);
      writer = tab;
      writersCount = count;
    }
    return kept.revision();
  }
}
