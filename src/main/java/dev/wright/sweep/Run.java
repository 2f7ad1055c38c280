package dev.wright.sweep;

import java.util.List;

/** One point of a sweep, numbered from 1, and what came of it. */
record Run(int number, List<Double> values, Outcome outcome) {
  static List<Run> solved(List<Run> runs) {
    return runs.stream().filter(run -> run.outcome().status().hasPlan()).toList();
  }
}
