package dev.wright.sweep;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A run to be made.
 *
 * @param key a hash of everything its outcome depends on
 * @param patch shaped like a scenario
 */
record Trial(String key, JsonNode patch) {}
