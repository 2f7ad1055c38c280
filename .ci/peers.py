"""PyPSA builds a small grid at the exported costs, and pyam reads the IAMC file."""

import pandas as pd
import pyam
import pypsa

# The usual way to read a file of technology-data.
table = pd.read_csv("costs/pypsa/odds/costs_2030.csv", index_col=[0, 1])
table.loc[table.unit.str.contains("/kW"), "value"] *= 1e3
costs = table.value.unstack()
rate = costs["discount rate"]
yearly = costs.investment * (rate / (1 - (1 + rate) ** -costs.lifetime) + costs.FOM / 100)
gas = costs.loc["gas_combined_cycle"]
running = gas.VOM + costs.at["gas", "fuel"] / gas.efficiency

# A steady load of 100 MW, with sun for half of the year's hours.
network = pypsa.Network()
network.set_snapshots(["day", "night"])
network.snapshot_weightings.loc[:, :] = 4380
network.add("Bus", "grid")
network.add("Load", "load", bus="grid", p_set=100)
sun = pd.Series([0.6, 0], index=network.snapshots)
plant = {"bus": "grid", "p_nom_extendable": True}
network.add("Generator", "pv", capital_cost=yearly["pv_large"], p_max_pu=sun, **plant)
network.add("Generator", "gas", capital_cost=yearly["gas_combined_cycle"], marginal_cost=running, **plant)
assert network.optimize(solver_name="highs") == ("ok", "optimal")

# Gas must cover the night, and PV is built if it is cheaper than the day's fuel.
day = min(yearly["pv_large"] / 0.6, 4380 * running)
expected = 100 * (yearly["gas_combined_cycle"] + 4380 * running + day)
assert abs(network.objective / expected - 1) < 1e-6, (network.objective, expected)

# Wright's own LCOE of PV differs only by its yield, and by interest during construction.
own = pd.read_csv("costs/costs.csv").set_index(["technology", "year"]).loc["pv_large", 2030]
factor = pd.read_csv("odds/plan/costs.csv").set_index(["technology", "year"]).capacity_factor
lcoe = yearly["pv_large"] / 8760 / factor["pv_large", 2030]
assert abs(lcoe / own.lcoe_per_mwh - 1) < 0.01, (lcoe, own.lcoe_per_mwh)

frame = pyam.IamDataFrame("run/iamc.csv")
made = frame.filter(variable="Secondary Energy|Electricity", year=2050).data
twh = pd.read_csv("run/generation.csv").query("year == 2050").generation_twh.sum()
assert set(made.unit) == {"EJ/yr"} and abs(made.value.max() / (0.0036 * twh) - 1) < 1e-4, made
print(f"PyPSA {pypsa.__version__} and pyam {pyam.__version__} agree with Wright.")
