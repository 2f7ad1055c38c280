package dev.wright.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.formulation.Constraint;
import dev.wright.formulation.Plan;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Technology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How much of a plan its inputs settled beforehand: building on limits, and costs on floors. */
final class BindingInputs {
  private static final double NOTHING_GW = 1e-6;

  private final PlanQuantities quantities;
  private final ResultRows table = new ResultRows(ResultTable.LIMITED);
  private final Map<String, Double> builtGw = new LinkedHashMap<>();
  private final Map<String, Double> limitedGw = new HashMap<>();
  private final Map<String, Double> onHardGw = new HashMap<>();

  /** A rule's name and label, and whether it may not be missed at any price. */
  private record Cause(String rule, String label, boolean hard) {}

  BindingInputs(PlanQuantities quantities) {
    this.quantities = quantities;
    List<LimitUse> met = quantities.limits.stream().filter(LimitUse::isHolding).toList();
    for (int r = 0; r < quantities.sites.size(); r++) {
      int region = r;
      Map<Integer, List<LimitUse>> tight =
          met.stream()
              .filter(use -> use.area().regions().contains(region))
              .collect(Collectors.groupingBy(LimitUse::period));
      for (Site site : quantities.sites.get(r)) {
        for (int p = 0; p < quantities.calendar.reported(); p++) {
          if (site.newGw(p) > NOTHING_GW) {
            add(site, p, cause(site, r, p, tight.getOrDefault(p, List.of())));
          }
        }
      }
    }
  }

  ResultRows table() {
    return table;
  }

  void summarise(ObjectNode json) {
    summarise(json, "on_hard_limits", onHardGw);
    summarise(json, "on_limits", limitedGw);
    ArrayNode floors = json.putArray("on_floors");
    for (Experience experience : quantities.experience) {
      IntStream.range(0, quantities.calendar.reported())
          .filter(experience::isOnFloor)
          .findFirst()
          .ifPresent(
              p ->
                  floors
                      .addObject()
                      .put("curve", experience.stock.curve().id())
                      .put("region", experience.stock.regionId())
                      .put("from_year", quantities.calendar.year(p))
                      .put("floor_per_kw", experience.stock.steps().smooth().floor()));
    }
  }

  private void summarise(ObjectNode json, String key, Map<String, Double> heldGw) {
    double allGw = builtGw.values().stream().mapToDouble(Double::doubleValue).sum();
    json.put(
        "share_" + key,
        allGw > 0 ? heldGw.values().stream().mapToDouble(Double::doubleValue).sum() / allGw : 0);
    ArrayNode held = json.putArray(key);
    for (Technology technology : quantities.input.technologies()) {
      double gw = builtGw.getOrDefault(technology.id(), 0.0);
      if (gw > 0) {
        held.addObject()
            .put("technology", technology.id())
            .put("new_gw", gw)
            .put("share", Math.min(1, heldGw.getOrDefault(technology.id(), 0.0) / gw));
      }
    }
  }

  private void add(Site site, int p, Optional<Cause> cause) {
    String id = site.technology().id();
    builtGw.merge(id, site.newGw(p), Double::sum);
    cause.ifPresent(
        one -> {
          limitedGw.merge(id, site.newGw(p), Double::sum);
          onHardGw.merge(id, one.hard() ? site.newGw(p) : 0, Double::sum);
          table.add(
              site.region().id(),
              id,
              quantities.calendar.year(p),
              site.newGw(p),
              one.rule(),
              one.label(),
              one.hard() ? "hard" : "priced");
        });
  }

  /**
   * A limit on how much is built, stands or is generated that is met exactly, the build rate, or
   * the start of a step that is tied to demand. A hard one is named first.
   */
  private Optional<Cause> cause(Site site, int r, int p, List<LimitUse> tight) {
    Technology technology = site.technology();
    List<Cause> causes = new ArrayList<>();
    tight.stream()
        .map(LimitUse::limit)
        .filter(limit -> setsAmount(limit, technology))
        .forEach(limit -> causes.add(new Cause(limit.kind(), limit.label(), limit.isHard())));
    quantities
        .binding(r, p)
        .map(Plan.Binding::rule)
        .filter(rule -> isBuildRate(rule, technology))
        .forEach(rule -> causes.add(new Cause(rule.name(), "", true)));
    if (quantities.adjustment(site, p).filter(AdjustmentUse::onStep).isPresent()) {
      causes.add(new Cause("build_level", "", false));
    }
    if (technology.isVariable()
        && Arrays.stream(quantities.gridStepsTwh(r, p))
            .anyMatch(twh -> LimitUse.isAt(quantities.variableTwh(r, p), twh))) {
      causes.add(new Cause("grid", "", false));
    }
    return causes.stream().min(Comparator.comparing(cause -> !cause.hard()));
  }

  /** Whether a limit is on how much of a technology is built, stands or is generated. */
  static boolean setsAmount(Limit limit, Technology technology) {
    return limit.covers(technology)
        && switch (limit.quantity()) {
          case CAPACITY_GW, BUILD_GW_PER_YEAR -> true;
          case GENERATION_TWH, SHARE -> technology.isGenerator();
          case CAPACITY_FACTOR, EMISSIONS_MT -> false;
        };
  }

  static boolean isBuildRate(Constraint rule, Technology technology) {
    return rule.kind() == Constraint.Kind.BUILD_RATE && rule.subject().equals(technology.id());
  }
}
