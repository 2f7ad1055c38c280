package dev.wright.report;

import dev.wright.page.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives each technology a colour of its own, keeping to the data wherever it can. */
public final class Colours {
  private static final Pattern HEX = Pattern.compile("#[0-9a-f]{6}");

  /** How far a shade moves towards white, or towards black if negative. */
  private static final List<Double> SHADES = List.of(-0.3, 0.4, -0.55, 0.7, 0.2, -0.15, -0.75);

  private static final int CLEARLY_APART = 60;

  /** Words in a technology's name, and the colour that readers expect with them. */
  private static final List<Map.Entry<String, String>> CONVENTIONS =
      List.of(
          Map.entry("battery storage pumped", "#8468c9"),
          Map.entry("coal lignite", "#4d4d4d"),
          Map.entry("gas ccgt ocgt", "#e08a3c"),
          Map.entry("oil diesel", "#8c564b"),
          Map.entry("nuclear", "#c2479b"),
          Map.entry("biomass bioenergy", "#4f9a3d"),
          Map.entry("hydro", "#1f5fa8"),
          Map.entry("electrolyser electrolyzer electrolysis", "#b5d334"),
          Map.entry("geothermal", "#c0392b"),
          Map.entry("solar pv", "#f2c80f"),
          Map.entry("wind onshore offshore", "#7fc4e8"),
          Map.entry("wave tidal", "#0f9b8e"));

  private Colours() {}

  /** The usual colour for a technology of this name; empty if there is none. */
  public static String conventional(String name) {
    List<String> words = List.of(name.toLowerCase(Locale.ROOT).split("[^a-z]+", -1));
    return CONVENTIONS.stream()
        .filter(each -> Arrays.stream(each.getKey().split(" ", -1)).anyMatch(words::contains))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** A repeated colour becomes a shade of itself, and a blank one a colour unlike the others. */
  public static List<String> distinct(List<String> given) {
    List<String> typed = given.stream().map(colour -> colour.toLowerCase(Locale.ROOT)).toList();
    List<String> taken = new ArrayList<>(typed.stream().filter(HEX.asMatchPredicate()).toList());
    List<String> chosen = new ArrayList<>();
    for (String colour : typed) {
      String own =
          !HEX.matcher(colour).matches()
              ? unlike(taken)
              : chosen.contains(colour) ? shade(colour, taken) : colour;
      chosen.add(own);
      taken.add(own);
    }
    return chosen;
  }

  private static String shade(String colour, List<String> taken) {
    return SHADES.stream()
        .map(amount -> mix(colour, amount))
        .filter(shade -> !taken.contains(shade))
        .findFirst()
        .orElse(colour);
  }

  private static String unlike(List<String> taken) {
    List<String> candidates = new ArrayList<>(Series.PALETTE);
    SHADES.forEach(amount -> Series.PALETTE.forEach(colour -> candidates.add(mix(colour, amount))));
    String best = candidates.get(0);
    double furthest = -1;
    for (String candidate : candidates) {
      double apart =
          taken.stream().mapToDouble(other -> distance(candidate, other)).min().orElse(255);
      if (Math.min(apart, CLEARLY_APART) > furthest) {
        best = candidate;
        furthest = Math.min(apart, CLEARLY_APART);
      }
    }
    return best;
  }

  private static String mix(String colour, double amount) {
    int rgb = 0;
    for (int i = 0; i < 3; i++) {
      int channel = channel(colour, i);
      rgb = 256 * rgb + (int) Math.round(channel + amount * (amount > 0 ? 255 - channel : channel));
    }
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  private static double distance(String a, String b) {
    double squares = 0;
    for (int i = 0; i < 3; i++) {
      squares += Math.pow(channel(a, i) - channel(b, i), 2);
    }
    return Math.sqrt(squares);
  }

  private static int channel(String colour, int index) {
    return Integer.parseInt(colour, 1 + 2 * index, 3 + 2 * index, 16);
  }
}
