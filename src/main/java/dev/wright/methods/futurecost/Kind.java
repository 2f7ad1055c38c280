package dev.wright.methods.futurecost;

import java.util.Locale;

/** What a row of a breakdown is: a given number, or a way to combine its children. */
enum Kind {
  COST,
  EFFICIENCY,
  FIXED,
  SUM,
  PRODUCT,
  AEP,
  FCR;

  boolean isLeaf() {
    return this == COST || this == EFFICIENCY || this == FIXED;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
