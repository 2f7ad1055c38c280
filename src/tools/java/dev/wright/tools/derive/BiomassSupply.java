package dev.wright.tools.derive;

/**
 * Biomass in three equal tiers: residues at the fuel's own price, then crops at the prices that 2
 * and 1.5 degree pathways reach in 2050. Plant with and without capture share them.
 */
record BiomassSupply(Evidence evidence, History history, DemandPaths demand) {
  private static final String SOURCE =
      "FTT:Power (Mercure and Salas 2012); IPCC AR6 database (prices); shares: assumption";
  private static final String KIND = "max_generation_twh";
  private static final double GJ_PER_MWH = 3.6;

  void limit(LimitRows limits) {
    double efficiency = evidence.number("biomass_efficiency");
    double residues =
        evidence.assumed("flat_fuel_prices").where("fuel", "biomass").value("price_per_mwh");
    for (String region : evidence.regions()) {
      double pj =
          evidence
              .published("regional/potentials_ftt")
              .where("region", region)
              .where("resource", "biomass")
              .value("potential");
      double tier =
          Math.min(
                  evidence.number("biomass_share") * pj / GJ_PER_MWH * efficiency,
                  evidence.number("biomass_over_demand") * demand.twh(region, 2050))
              / 3;
      double first =
          Math.max(
              tier,
              evidence.number("biomass_over_today")
                  * history.twh(region, "bioenergy", Yields.REFERENCE));
      double crops = price(region, "C3");
      limits
          .limit(region, "bioenergy", KIND, "biomass supply", SOURCE)
          .priced((crops - residues) / efficiency)
          .at(Evidence.START, first);
      limits
          .limit(region, "bioenergy", KIND, "scarce biomass", SOURCE)
          .priced((price(region, "C1") - crops) / efficiency)
          .at(Evidence.START, first + tier);
      limits
          .limit(region, "bioenergy", KIND, "resource", SOURCE)
          .at(Evidence.START, first + 2 * tier);
    }
  }

  private double price(String region, String pathway) {
    return GJ_PER_MWH
        * evidence.usd(2010)
        * evidence
            .published("update/regional/ar6_drivers")
            .where("region", region)
            .where("ar6_category", pathway)
            .where("year", 2050)
            .value("biomass_usd2010_per_gj");
  }
}
