package dev.wright.report;

/** How far a difference in total cost can be trusted. */
enum Grade {
  PROVED("proved"),
  STABLE("stable, not proved"),
  NOISE("within the noise"),
  /** The runs were made apart, so nothing shows whether a restart would undo it. */
  UNTESTED("not proved"),
  /** The totals are not like for like, or a plan was made period by period. */
  NONE("not graded");

  final String words;

  Grade(String words) {
    this.words = words;
  }
}
