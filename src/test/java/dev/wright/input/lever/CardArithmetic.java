package dev.wright.input.lever;

import static java.lang.Math.min;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.model.Budget;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Subsidy;
import dev.wright.input.model.Technology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a stack of cards says, worked out year by year from the words on the cards. It shares no
 * code with the levers, and knows nothing of rows, wildcards or labels.
 */
final class CardArithmetic {
  static final int FIRST_YEAR = 2020;
  static final int LAST_YEAR = 2060;

  /** Each number of the case, by its kind, region and subject, for each year. */
  final Map<List<String>, double[]> numbers = new HashMap<>();

  /** Each limit and budget that holds, as a line of text. */
  final List<String> constraints = new ArrayList<>();

  private final Case input;
  private final Map<String, List<String>> regionGroups;

  CardArithmetic(Case input, Map<String, List<String>> regionGroups) {
    this.input = input;
    this.regionGroups = regionGroups;
    double rate = input.settings().discountRate();
    put("discount rate", "", "", year -> rate);
    put("foresight", "", "", year -> input.settings().foresightYears().orElse(0));
    put("market", "", "", year -> input.settings().marketInvestors() ? 1 : 0);
    for (Curve curve : input.curves()) {
      put("start price", "", curve.id(), year -> curve.smooth().price(curve.smooth().start()));
      put("last price", "", curve.id(), year -> curve.smooth().price(1e30));
    }
    for (Region region : input.regions()) {
      put("demand", region.id(), "", region.demandTwh()::at);
      put("carbon", region.id(), "", region.carbonPricePerT()::at);
      for (Plant plant : region.plants()) {
        read(region, plant);
      }
      region.limits().forEach(limit -> constraints.add(line(region.id(), limit)));
    }
    input.sharedLimits().forEach(one -> constraints.add(line(one.area().name(), one.limit())));
    for (Budget budget : input.budgets()) {
      constraints.add(
          budget(budget.area().name(), budget.fromYear(), budget.untilYear())
              + Math.round(budget.emissionsMt()));
    }
  }

  private void read(Region region, Plant plant) {
    Technology technology = plant.technology();
    String id = technology.id();
    double rate = input.settings().discountRate();
    put("finance", region.id(), id, year -> region.costOfCapital(technology, year, rate));
    put("capital cost", region.id(), id, plant.capexPerKw()::at);
    put("fleet", region.id(), id, plant.existingGw()::at);
    technology
        .fuel()
        .ifPresent(fuel -> put("fuel", region.id(), fuel.id(), plant.fuelPricePerMwh()::at));
    Map<String, ToDoubleFunction<Subsidy>> parts =
        Map.of(
            "grant", Subsidy::grantPerKw,
            "payment", Subsidy::paymentPerMwh,
            "payment x years", one -> one.paymentPerMwh() * one.paymentYears());
    parts.forEach(
        (kind, part) ->
            put(
                kind,
                region.id(),
                id,
                y -> plant.subsidies().stream().filter(s -> s.covers(y)).mapToDouble(part).sum()));
  }

  void apply(JsonNode card) {
    int from = card.path("from").asInt();
    int until = card.path("until").asInt(Integer.MAX_VALUE);
    double span = card.path("full_by").asInt(from) - from + 1;
    Change scaled =
        (old, year) ->
            at(old, year)
                * (1
                    + card.path("change_percent").asDouble()
                        / 100
                        * min(1, (year - from + 1) / span));
    switch (card.path("lever").asText()) {
      case "demand" -> change(card, "demand", "", scaled);
      case "scale-carbon-prices" -> change(card, "carbon", "", scaled);
      case "freeze-carbon-prices" -> change(card, "carbon", "", (old, year) -> at(old, from - 1));
      case "fuel-price" ->
          Stream.of("gas", "coal")
              .filter(fuel -> List.of("all", fuel).contains(card.path("fuel").asText()))
              .forEach(fuel -> change(card, "fuel", fuel, scaled));
      case "carbon-price" -> {
        double first = card.path("price_per_t").asDouble();
        double rise = card.path("later_price_per_t").asDouble(first) - first;
        double years = card.path("later_year").asInt(from + 1) - from;
        change(card, "carbon", "", (old, year) -> first + rise * min(1, (year - from) / years));
      }
      case "cost-of-capital" -> {
        double rate = card.path("rate_percent").asDouble() / 100;
        Change path =
            (old, y) ->
                at(old, from - 1) + (rate - at(old, from - 1)) * min(1, (y - from + 1) / span);
        technologies(card).forEach(one -> change(card, "finance", one.id(), path));
      }
      case "subsidy" -> technologies(card).forEach(one -> subsidy(card, one, until));
      case "carbon-budget" -> {
        String window = budget(card.path("region").asText(), from, until);
        long mt = Math.round(1000 * card.path("budget_gt").asDouble());
        for (String old : List.copyOf(constraints)) {
          if (old.startsWith(window)) {
            constraints.remove(old);
            mt = Math.min(mt, Long.parseLong(old.substring(window.length())));
          }
        }
        constraints.add(window + mt);
      }
      case "phase-out" -> limit(card, "max_share", 0.0001, false);
      case "share-target" ->
          limit(card, "min_share", card.path("share_percent").asDouble() / 100, false);
      case "capacity-target" ->
          limit(card, "min_capacity_gw", card.path("capacity_gw").asDouble(), true);
      case "capacity-limit" ->
          limit(card, "max_capacity_gw", card.path("capacity_gw").asDouble(), true);
      case "build-limit" ->
          limit(card, "max_build_gw_per_year", card.path("build_gw_per_year").asDouble(), true);
      case "learning" -> {
        String curve = card.path("curve").asText();
        put("start price", "", curve, year -> card.path("start_cost_per_kw").asDouble());
        put("last price", "", curve, year -> card.path("floor_per_kw").asDouble());
      }
      case "foresight" -> put("foresight", "", "", year -> card.path("years").asInt());
      case "investors" ->
          put("market", "", "", year -> card.path("investors").asText().equals("market") ? 1 : 0);
      default -> throw new AssertionError("No arithmetic for " + card);
    }
  }

  /** The constraints that no other in the same place makes idle, since one may replace those. */
  SortedSet<String> bindingConstraints() {
    SortedSet<String> binding = new TreeSet<>(constraints);
    binding.removeIf(one -> constraints.stream().anyMatch(other -> outdoes(other, one)));
    return binding;
  }

  private static boolean outdoes(String strict, String loose) {
    String[] a = strict.split("\\|", -1);
    String[] b = loose.split("\\|", -1);
    if (a.length < 2 || strict.equals(loose) || !a[0].equals(b[0]) || !a[0].endsWith("hard")) {
      return false;
    }
    double sign = a[0].contains("min_") ? -1 : 1;
    return IntStream.range(1, a.length)
        .filter(i -> !b[i].isEmpty())
        .allMatch(
            i ->
                !a[i].isEmpty()
                    && sign * Double.parseDouble(a[i]) <= sign * Double.parseDouble(b[i]));
  }

  private void subsidy(JsonNode card, Technology technology, int until) {
    double life = technology.lifetimeYears();
    double payment = card.path("payment_per_mwh").asDouble();
    Map.of(
            "grant",
            card.path("grant_per_kw").asDouble(),
            "payment",
            payment,
            "payment x years",
            payment * min(life, card.path("payment_years").asDouble(life)))
        .forEach(
            (kind, more) ->
                change(
                    card, kind, technology.id(), (old, y) -> at(old, y) + (y <= until ? more : 0)));
  }

  private void limit(JsonNode card, String kind, double value, boolean usuallyTogether) {
    List<String> regions =
        regions(card).stream()
            .filter(
                region ->
                    technologies(card).stream()
                        .anyMatch(one -> numbers.containsKey(List.of("fleet", region, one.id()))))
            .toList();
    boolean together =
        card.path("applies_to").asText(usuallyTogether ? "together" : "each").equals("together");
    int from = card.path("from").asInt();
    int until = card.path("until").asInt(LAST_YEAR);
    for (String place :
        together && !regions.isEmpty() ? List.of(card.path("region").asText()) : regions) {
      constraints.add(
          line(
              place + " " + card.path("technology").asText() + " " + kind + " hard",
              year -> year >= from && year <= until ? value : Double.NaN));
    }
  }

  private interface Change {
    double in(double[] old, int year);
  }

  private void change(JsonNode card, String kind, String subject, Change change) {
    int from = card.path("from").asInt();
    for (String region : regions(card)) {
      double[] old = numbers.get(List.of(kind, region, subject));
      if (old != null) {
        put(kind, region, subject, year -> year < from ? at(old, year) : change.in(old, year));
      }
    }
  }

  private List<String> regions(JsonNode card) {
    JsonNode given = card.path("region");
    return (given.isArray() ? given.valueStream() : Stream.of(given))
        .map(JsonNode::asText)
        .flatMap(name -> regionGroups.getOrDefault(name, List.of(name)).stream())
        .distinct()
        .toList();
  }

  private List<Technology> technologies(JsonNode card) {
    String name = card.path("technology").asText();
    return input.technologies().stream().filter(one -> one.isIn(name)).toList();
  }

  private static String line(String place, Limit limit) {
    return line(
        place + " " + limit.subject() + " " + limit.kind() + (limit.isHard() ? " hard" : " soft"),
        year -> limit.appliesIn(year) ? limit.value().at(year) : Double.NaN);
  }

  private static String line(String head, IntToDoubleFunction value) {
    return years()
        .mapToDouble(value)
        .mapToObj(x -> Double.isNaN(x) ? "" : Float.toString((float) x))
        .collect(Collectors.joining("|", head + "|", ""));
  }

  private static String budget(String place, int from, int until) {
    return "budget of " + place + " " + from + "-" + until + ": ";
  }

  private void put(String kind, String region, String subject, IntToDoubleFunction value) {
    numbers.put(List.of(kind, region, subject), years().mapToDouble(value).toArray());
  }

  private static double at(double[] values, int year) {
    return values[year - FIRST_YEAR];
  }

  private static IntStream years() {
    return IntStream.rangeClosed(FIRST_YEAR, LAST_YEAR);
  }
}
