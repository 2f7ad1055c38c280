package dev.wright.page;

import java.util.List;
import java.util.Map;

/**
 * A part of the page that a script fills, for charts that follow a reader's choices.
 *
 * @param name the key under which a script has put its function in {@code Wright.panels}; it is
 *     called with the panel's element and the data
 * @param scripts absolute class-path names of the scripts, each included once in a page
 * @param data maps, lists, records, strings and numbers
 */
public record Panel(String name, List<String> scripts, Map<String, ?> data) implements Block {}
