package dev.wright.input.model;

import java.util.List;

/**
 * A region, a group of regions or the world, under the name that the user gave it.
 *
 * @param regions by their places in the case, rising
 */
public record Area(String name, List<Integer> regions) {
  public static final String WORLD = "World";

  public static Area of(Case input, int region) {
    return new Area(input.regions().get(region).id(), List.of(region));
  }
}
