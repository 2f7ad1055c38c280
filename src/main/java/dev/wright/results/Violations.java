package dev.wright.results;

import java.util.ArrayList;
import java.util.List;

/** Where a plan breaks a rule by more than the solver's rounding. */
final class Violations {
  static final double RELATIVE = 1e-6;
  static final double ABSOLUTE = 1e-5;

  final List<String> found = new ArrayList<>();
  private final Calendar calendar;

  Violations(Calendar calendar) {
    this.calendar = calendar;
  }

  void equal(String rule, String place, String subject, int p, double one, double other) {
    atMost(rule, place, subject, p, Math.max(one, other), Math.min(one, other));
  }

  void atMost(String rule, String place, String subject, int p, double value, double limit) {
    if (!(value <= limit + ABSOLUTE + RELATIVE * Math.abs(limit))) {
      found.add(
          "%s[%s,%s,%s]: %s exceeds %s"
              .formatted(rule, place, subject, calendar.year(p), value, limit));
    }
  }
}
