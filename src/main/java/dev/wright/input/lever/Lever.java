package dev.wright.input.lever;

/**
 * One policy or assumption with its values, on the case as patched so far. Its constructor asks a
 * {@link LeverForm} for each value, which is how its fields, units and errors are declared.
 */
interface Lever {
  /** Changes the case. It is called only if the form has no error. */
  void apply();

  /** What the case has in this lever's place, before the lever applies. */
  PresentValue present();
}
