package dev.wright.input.model;

/**
 * Support for the builds of periods that start from {@code fromYear} to {@code untilYear}.
 *
 * @param paymentYears never longer than the plant's life
 */
public record Subsidy(
    int fromYear, int untilYear, double grantPerKw, double paymentPerMwh, double paymentYears) {
  public boolean covers(int year) {
    return year >= fromYear && year <= untilYear;
  }
}
