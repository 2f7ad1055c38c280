package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A command that the page asked for.
 *
 * @param request as the page sent it
 * @param arguments what would follow {@code wright} in the workspace's root
 * @param results what to call the folders that it writes, the main one first
 */
record JobOrder(JsonNode request, String title, List<String> arguments, List<String> results) {
  /** The part of the page that asked for it. */
  String kind() {
    return request.path("kind").asText();
  }

  /** The stored results that it compares, in which case it reads nothing else. */
  List<String> compared() {
    return kind().equals("compare")
        ? request.path("results").valueStream().map(JsonNode::asText).toList()
        : List.of();
  }

  /** Whether it stores each run as it ends, and so can go on after a stop. */
  static boolean isResumable(JsonNode request) {
    return List.of("sweep", "market", "odds").contains(request.path("kind").asText());
  }
}
