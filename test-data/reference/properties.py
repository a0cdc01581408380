"""Writes the reference values for water, seawater, ice and air beside this file.

The tables in the repository are from iapws 1.5.2 and gsw 3.6.16. Units are °C, psu, hPa and SI.
"""

import math
from pathlib import Path

import gsw
from iapws import IAPWS95
from iapws._iapws import _Ice, _Supercooled, _Tension, _Viscosity
from iapws.humidAir import Air
from iapws.iapws08 import _Tension_SeaWater
from scipy.integrate import quad

ZERO_K = 273.15
ATMOSPHERE_MPA = 0.101325


def write(name, header, rows):
    lines = [header] + [",".join(f"{value:.8g}".replace("nan", "NaN") for value in row) for row in rows]
    Path(__file__).with_name(name + ".csv").write_text("\n".join(lines) + "\n")


def thin_vapor(kelvin):
    return IAPWS95(T=kelvin, rho=1e-7)


def saturation_heat(kelvin):
    return 1e3 * (IAPWS95(T=kelvin, x=1).h - IAPWS95(T=kelvin, x=0).h)


def supercooled_heat(kelvin):
    """Kirchhoff's law, down from the triple point."""
    liquid = quad(lambda k: _Supercooled(k, ATMOSPHERE_MPA)["cp"], kelvin, 273.16)[0]
    vapor = thin_vapor(273.16).h - thin_vapor(kelvin).h
    return saturation_heat(273.16) + 1e3 * (liquid - vapor)


def water(celsius):
    kelvin = celsius + ZERO_K
    if celsius <= 0:
        state = _Supercooled(kelvin, ATMOSPHERE_MPA)
        density, specific, latent = state["rho"], state["cp"], supercooled_heat(kelvin)
    else:
        state = IAPWS95(T=kelvin, P=ATMOSPHERE_MPA) if celsius < 100 else IAPWS95(T=kelvin, x=0)
        density, specific, latent = state.rho, state.cp, saturation_heat(kelvin)
    # The releases on viscosity and surface tension do not reach the coldest rows.
    viscosity = _Viscosity(density, kelvin) if celsius >= -20 else math.nan
    tension = _Tension(max(kelvin, 248.15)) if celsius >= -25 else math.nan
    return celsius, density, 1e3 * specific, latent, viscosity, tension


def seawater(celsius, psu):
    kelvin, salt = celsius + ZERO_K, gsw.SR_from_SP(psu)
    potential = gsw.chem_potential_water_t_exact
    lowering = 1e3 * (potential(salt, celsius, 0) - potential(0, celsius, 0))
    tension = _Tension_SeaWater(kelvin, salt / 1e3) if celsius > 1 or salt <= 38 else math.nan
    return (
        celsius,
        psu,
        gsw.rho_t_exact(salt, celsius, 0),
        gsw.cp_t_exact(salt, celsius, 0),
        gsw.t_freezing(salt, 0, 1),
        math.exp(lowering / (461.523 * kelvin)),
        tension,
    )


def ice(celsius):
    kelvin = celsius + ZERO_K
    state = _Ice(kelvin, ATMOSPHERE_MPA)
    latent = thin_vapor(kelvin).h - _Ice(kelvin, 611.657e-6)["h"]
    return celsius, state["rho"], 1e3 * state["cp"], 1e3 * latent


def air(celsius, hpa):
    kelvin = celsius + ZERO_K
    state = Air(T=kelvin, P=hpa / 1e4)
    vapor = 1e3 * thin_vapor(kelvin).cp
    return celsius, hpa, state.rho, 1e3 * state.cp, state.mu, state.k, state.alfav, vapor


write(
    "water",
    "celsius,density,specific_heat,vaporization_heat,viscosity,surface_tension",
    map(water, [*range(-37, -20), *range(-20, 101, 5)]),
)
write(
    "seawater",
    "celsius,psu,density,specific_heat,freezing_point,activity,surface_tension",
    [seawater(t, s) for t in (-2.5, 0, 10, 20, 30, 40) for s in (0, 1, 5, 20, 35, 42)],
)
write("ice", "celsius,density,specific_heat,sublimation_heat", map(ice, range(-100, 1, 10)))
write(
    "air",
    "celsius,hpa,density,specific_heat,viscosity,conductivity,expansion,vapor_specific_heat",
    [air(t, p) for t in range(-100, 101, 20) for p in (100, 1013.25)],
)
