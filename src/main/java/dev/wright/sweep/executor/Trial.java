package dev.wright.sweep.executor;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A run to be made.
 *
 * @param key a hash of everything its outcome depends on
 * @param patch shaped like a scenario
 */
public record Trial(String key, JsonNode patch) {}
