package dev.wright.solve.range;

import dev.wright.formulation.Plan;
import dev.wright.formulation.ZoneModel;
import dev.wright.lp.Terms;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.range.CapacityRanges.Proof;
import dev.wright.solve.start.Resumption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The cheapest plan so far, and for each question the two furthest apart that cost little more. */
final class Extremes {
  private static final int BISECTIONS = 30;

  final List<CapacityQuestion> questions;

  /** By question, then zone. */
  final List<List<Terms>> terms;

  private final Instance instance;
  private final double share;
  private final List<Candidate> least;
  private final List<Candidate> most;
  private Candidate cheapest;

  /** By question and sign. They hold only for the allowance of today's cheapest plan. */
  private final Map<List<Integer>, Proof> proofs = new HashMap<>();

  Extremes(Instance instance, Candidate best, List<CapacityQuestion> questions, double share) {
    this.instance = instance;
    this.questions = questions;
    this.share = share;
    cheapest = best;
    terms = questions.stream().map(question -> question.terms(instance.model)).toList();
    least = new ArrayList<>(Collections.nCopies(questions.size(), best));
    most = new ArrayList<>(least);
  }

  Candidate cheapest() {
    return cheapest;
  }

  Candidate end(int question, int sign) {
    return (sign > 0 ? most : least).get(question);
  }

  double allowanceMillion() {
    return Math.max(1e-9, share * Math.abs(cheapest.cost));
  }

  double mostMillion() {
    return cheapest.cost + allowanceMillion();
  }

  double gw(int question, Candidate plan) {
    return CapacityQuestion.gw(terms.get(question), plan);
  }

  /**
   * Far more than any plant could usefully have. It keeps an LP finite when capacity is paid for.
   */
  double ceilingGw() {
    double largest = 1;
    for (int z = 0; z < cheapest.vertices.size(); z++) {
      ZoneModel zone = instance.model.zones.get(z);
      for (int i = 0; i < zone.plants().size(); i++) {
        for (int p = 0; p < instance.world.periods(); p++) {
          largest = Math.max(largest, cheapest.vertices.get(z).values[zone.capacityColumn(i, p)]);
        }
      }
    }
    return 100 * largest;
  }

  /** A feasible plan counts for every question, whichever it was found for. */
  void offer(Candidate plan) {
    if (plan.cost < cheapest.cost - Resumption.tie(instance) * Math.abs(cheapest.cost)) {
      cheapest = plan;
      proofs.clear();
      least.replaceAll(this::affordable);
      most.replaceAll(this::affordable);
    }
    for (int q = 0; q < questions.size() && plan.cost <= mostMillion(); q++) {
      if (gw(q, plan) < gw(q, least.get(q)) - 1e-7) {
        least.set(q, plan);
      }
      if (gw(q, plan) > gw(q, most.get(q)) + 1e-7) {
        most.set(q, plan);
      }
    }
  }

  /** Records what was proved of an end, with the allowance measured from {@code from}. */
  void proved(int question, int sign, Candidate from, Proof proof) {
    if (from == cheapest) {
      proofs.put(List.of(question, sign), proof);
    }
  }

  Proof proof(int question, int sign) {
    return proofs.getOrDefault(List.of(question, sign), Proof.NONE);
  }

  List<CapacityRanges.Answer> answers() {
    Plan best = read(cheapest);
    return IntStream.range(0, questions.size())
        .mapToObj(
            q -> {
              Function<Candidate, CapacityRanges.Witness> witness =
                  plan ->
                      new CapacityRanges.Witness(
                          Math.max(0, Math.round(1e6 * gw(q, plan)) / 1e6),
                          plan.cost,
                          plan == cheapest ? best : read(plan));
              return new CapacityRanges.Answer(
                  questions.get(q),
                  witness.apply(least.get(q)),
                  witness.apply(cheapest),
                  witness.apply(most.get(q)),
                  proof(q, -1) == Proof.NONE && proof(q, 1) == Proof.EXACT
                      ? Proof.NONE
                      : proof(q, 1));
            })
        .toList();
  }

  private Plan read(Candidate candidate) {
    Plan plan = Plan.empty(instance.model.input);
    for (int p = 0; p < instance.world.periods(); p++) {
      instance.model.read(z -> candidate.vertices.get(z).values, p, plan);
    }
    return plan;
  }

  /** The mix with the cheapest plan that has as much of this one as the allowance pays for. */
  Candidate affordable(Candidate plan) {
    if (plan.cost <= mostMillion()) {
      return plan;
    }
    Candidate within = cheapest;
    double weight = 0;
    for (int halving = 1; halving <= BISECTIONS; halving++) {
      double trial = weight + Math.pow(0.5, halving);
      Candidate mix =
          RangeMaster.mixed(
              instance,
              z -> List.of(cheapest.vertices.get(z), plan.vertices.get(z)),
              z -> new double[] {1 - trial, trial});
      if (mix.cost <= mostMillion()) {
        within = mix;
        weight = trial;
      }
    }
    return within;
  }
}
