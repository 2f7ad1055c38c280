package dev.wright.methods.study;

import dev.wright.economics.LearningCurve;
import java.util.Map;

/**
 * A study's result in the market model's terms, still in the study's currency.
 *
 * @param capex the whole capital cost per kW against MW; its price is NaN if the study has none
 * @param sharedShare the share of that cost which learns with a mature technology
 * @param terms columns of {@code technologies.csv} that hold no money, with their values
 * @param runningCosts columns of {@code technologies.csv} that hold money
 */
public record MarketCosts(
    LearningCurve capex,
    double sharedShare,
    Map<String, Double> terms,
    Map<String, Double> runningCosts) {}
