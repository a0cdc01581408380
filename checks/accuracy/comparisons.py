"""Which function is held against which reference, and where."""

import random
from itertools import product
from typing import Callable, NamedTuple

import gsw
import references as ref
from iapws._iapws import _Tension
from iapws.iapws08 import _Tension_SeaWater
from references import ZERO
from scipy import constants

PERCENT = "%"


class Comparison(NamedTuple):
    """The unit is that of the error; PERCENT makes it relative."""

    name: str
    unit: str
    points: list
    reference: Callable
    remark: str = ""


class Subject(NamedTuple):
    title: str
    basis: str
    comparisons: list


def line(low, high, count=201):
    return [(low + (high - low) * i / (count - 1),) for i in range(count)]


def box(*ranges, count=2000):
    """The corners, and seeded points between them."""
    seeded = random.Random(1)
    return list(product(*ranges)) + [tuple(seeded.uniform(*ends) for ends in ranges) for _ in range(count)]


def possible(points):
    return [point for point in points if ref.vapor(*point[:2]) < point[2]]


T, RH, P = (-100, 100), (0.1, 110), (1, 1200)
PAIRS = box(T, RH)
COLD = box((-100, 0.01), RH)
AIR = possible(box(T, RH, P))
LIFTED = possible(box(T, (0.1, 99.9), P, count=400))
WEATHER = box((-20, 45), (5, 100), (700, 1050), count=40)
DRY = box(T, P, count=200)
SEA = box((-2.5, 40), (0, 42), count=400)


def inverse(name, points, forward):
    """Feeds an inverse the reference's value, and expects the humidity back."""
    wanted = {(t, forward(t, rh, *p), *p): rh for t, rh, *p in points if rh < 109}
    return Comparison(name, "points", [key for key in wanted if key[1] == key[1]], lambda *key: wanted[key])


def absolute_humidity(t, rh):
    return 100 * ref.vapor(t, rh) / (ref.RV * (t + ZERO))


def deficit(t, rh):
    return ref.over_water(t) - ref.vapor(t, rh)


def dew_point(t, rh):
    return ref.dew_point(ref.vapor(t, rh))


def frost_point(t, rh):
    return ref.frost_point(ref.vapor(t, rh))


def over_ice(t, rh):
    return 100 * ref.vapor(t, rh) / ref.over_ice(t)


def ice_bulb(t, rh, p):
    return ref.bulb(t, rh, p, iced=True)


def potential(kelvin, p):
    return kelvin * (1000 / p) ** (ref.RD / ref.CPD)


def reduction(z, t):
    return ref.hydrostatic(lambda h: t + ZERO + 0.0065 * (z - h), z)


# Near boiling, a mixing ratio has a pole, and so has its relative error.
HALF_DRY = [point for point in AIR if ref.vapor(*point[:2]) < point[2] / 2]
BELOW_HALF = "vapor under half the pressure"
STATIONS = box((950, 1050), (-500, 9000), (-60, 50), count=200)

SUBJECTS = [
    Subject(
        "Humidity",
        "Saturation over water is that of IAPWS (Wagner and Pruss), and of Murphy and Koop below 0.01 °C; over ice, that"
        " of IAPWS. The rest is solved from those curves by root finding, for a mixture of ideal gases.",
        [
            Comparison("saturationVaporPressure", PERCENT, line(-100, 100, 2001), ref.over_water),
            Comparison("saturationVaporPressure", PERCENT, line(-40, 100, 1401), ref.over_water, "-40 °C and up"),
            Comparison("saturationVaporPressureOverIce", PERCENT, line(-100, 0.01), ref.over_ice),
            Comparison("vaporPressure", PERCENT, PAIRS, ref.vapor),
            Comparison("vaporPressureDeficit", PERCENT, PAIRS, deficit),
            Comparison("dewPoint", "K", PAIRS, dew_point),
            Comparison("frostPoint", "K", PAIRS, frost_point),
            Comparison("wetBulb", "K", AIR, ref.bulb),
            Comparison("iceBulb", "K", AIR, ice_bulb),
            Comparison("relativeHumidityOverIce", PERCENT, COLD, over_ice),
            Comparison("absoluteHumidity", PERCENT, PAIRS, absolute_humidity),
            Comparison("mixingRatio", PERCENT, HALF_DRY, ref.mixing, BELOW_HALF),
            Comparison("specificHumidity", PERCENT, AIR, ref.specific),
            Comparison("airDensity", PERCENT, AIR, ref.density),
            Comparison("virtualTemperature", "K", AIR, lambda *air: ref.virtual_kelvin(*air) - ZERO),
            Comparison("boilingPoint", "K", line(6.117, 1100), ref.dew_point),
            Comparison(
                "dewPointFromMixingRatio",
                "K",
                box((1e-6, 0.5), P),
                lambda r, p: ref.dew_point(r * p / (ref.EPSILON + r)),
            ),
            inverse("relativeHumidityFromVaporPressure", PAIRS, ref.vapor),
            inverse("relativeHumidityFromVaporPressureDeficit", PAIRS, deficit),
            inverse("relativeHumidityFromDewPoint", PAIRS, dew_point),
            inverse("relativeHumidityFromFrostPoint", PAIRS, frost_point),
            inverse("relativeHumidityFromHumidityOverIce", COLD, over_ice),
            inverse("relativeHumidityFromAbsoluteHumidity", PAIRS, absolute_humidity),
            inverse("relativeHumidityFromWetBulb", AIR, ref.bulb),
            inverse("relativeHumidityFromIceBulb", AIR, ice_bulb),
            inverse("relativeHumidityFromMixingRatio", AIR, ref.mixing),
            inverse("relativeHumidityFromSpecificHumidity", AIR, ref.specific),
        ],
    ),
    Subject(
        "Real air",
        "Dry air is that of Lemmon and others, and vapor that of IAPWS-95. Moist air is that of the IAPWS guideline, at"
        " the same mixing ratio, for weather: -20 to 45 °C, 5 to 100 % and 700 to 1050 hPa."
        " The two errors above 1 % are those of the ideal gas law in cold, dense air.",
        [
            Comparison("airDensity", PERCENT, WEATHER, lambda *air: ref.real_air(*air).rho, "weather"),
            Comparison("airSpecificHeat", PERCENT, WEATHER, lambda *air: 1e3 * ref.real_air(*air).cp, "weather"),
            Comparison("dryAirSpecificHeat", PERCENT, DRY, lambda t, p: 1e3 * ref.dry_air(t, p).cp),
            Comparison("vaporSpecificHeat", PERCENT, line(*T), lambda t: 1e3 * ref.thin_vapor(t).cp, "as an ideal gas"),
            Comparison("airExpansionCoefficient", PERCENT, DRY, lambda t, p: ref.dry_air(t, p).alfav),
            Comparison("airDynamicViscosity", PERCENT, DRY, lambda t, p: ref.dry_air(t, p).mu),
            Comparison("airKinematicViscosity", PERCENT, DRY, lambda t, p: ref.dry_air(t, p).nu),
            Comparison("airThermalConductivity", PERCENT, DRY, lambda t, p: ref.dry_air(t, p).k),
            Comparison("airThermalDiffusivity", PERCENT, DRY, lambda t, p: ref.dry_air(t, p).alfa),
            Comparison("prandtlNumber", PERCENT, DRY, lambda t, p: ref.dry_air(t, p).Prandt),
            Comparison(
                "grashofGroup",
                PERCENT,
                DRY,
                lambda t, p: constants.g * ref.dry_air(t, p).alfav / ref.dry_air(t, p).nu ** 2,
            ),
        ],
    ),
    Subject(
        "Water and ice",
        "IAPWS-95 and the IAPWS formulations for supercooled water, ice, viscosity and surface tension, at one atmosphere.",
        [
            Comparison("waterDensity", PERCENT, line(-37, 100), ref.water_density),
            Comparison("waterSpecificHeat", PERCENT, line(-37, 100), ref.water_specific_heat),
            Comparison("waterDynamicViscosity", PERCENT, line(-20, 100), ref.water_viscosity),
            Comparison(
                "waterKinematicViscosity", PERCENT, line(-20, 100), lambda t: ref.water_viscosity(t) / ref.water_density(t)
            ),
            Comparison("waterSurfaceTension", PERCENT, line(-24.99, 100), lambda t: _Tension(t + ZERO)),
            Comparison("latentHeatOfVaporization", PERCENT, line(-37, 100), ref.vaporization_heat, "-37 °C and up"),
            Comparison("latentHeatOfSublimation", PERCENT, line(-100, 0), ref.sublimation_heat),
            Comparison(
                "latentHeatOfFusion",
                PERCENT,
                line(-37, 0, 75),
                lambda t: ref.sublimation_heat(t) - ref.vaporization_heat(t),
                "-37 °C and up",
            ),
            Comparison("iceDensity", PERCENT, line(-100, 0), lambda t: ref.ice(t)["rho"]),
            Comparison("iceSpecificHeat", PERCENT, line(-100, 0), lambda t: 1e3 * ref.ice(t)["cp"]),
        ],
    ),
    Subject(
        "Seawater",
        "TEOS-10 at the surface, and the IAPWS guideline on surface tension.",
        [
            Comparison("seawaterDensity", "kg/m³", SEA, lambda t, s: ref.sea(gsw.rho_t_exact, t, s)),
            Comparison("seawaterSpecificHeat", PERCENT, SEA, lambda t, s: ref.sea(gsw.cp_t_exact, t, s)),
            Comparison("seawaterVaporPressure", PERCENT, SEA, ref.sea_vapor_pressure),
            Comparison("seawaterFreezingPoint", "K", line(0, 42), ref.sea_freezing_point),
            Comparison(
                "salinityFromFreezingPoint",
                "psu",
                line(-2.33, -0.01),
                lambda t: ref.root(lambda s: ref.sea_freezing_point(s) - t, 0, 45),
            ),
            Comparison(
                "seawaterSurfaceTension",
                PERCENT,
                [(t, s) for t, s in SEA if t > 1 or s < 37],
                lambda t, s: _Tension_SeaWater(t + ZERO, gsw.SR_from_SP(s) / 1e3),
            ),
        ],
    ),
    Subject(
        "Rising air and the barometer",
        "Numerical integration of the pseudoadiabat and of the hydrostatic equation, on the saturation curve above."
        " This tests the solvers and fits, not the physics that both sides assume.",
        [
            Comparison("potentialTemperature", PERCENT, DRY, lambda t, p: potential(t + ZERO, p)),
            Comparison(
                "temperatureFromPotentialTemperature",
                "K",
                [(potential(t + ZERO, p), p) for t, p in DRY],
                lambda theta, p: theta / potential(1, p) - ZERO,
            ),
            Comparison(
                "virtualPotentialTemperature", PERCENT, AIR, lambda t, rh, p: potential(ref.virtual_kelvin(t, rh, p), p)
            ),
            Comparison("lclTemperature", "K", LIFTED, lambda *air: ref.lcl(*air)[0]),
            Comparison("lclPressure", "hPa", LIFTED, lambda *air: ref.lcl(*air)[1]),
            Comparison("lclHeight", "m", LIFTED, lambda *air: ref.lcl(*air)[2]),
            Comparison("moistAdiabatTemperature", "K", box((-99, 99), P, (1.5, 1199), count=400), ref.pseudoadiabat),
            Comparison("saturatedLapseRate", PERCENT, DRY, ref.lapse_rate),
            Comparison("adiabaticWetBulb", "K", LIFTED, lambda t, rh, p: ref.normand(t, rh, p, p)),
            Comparison("wetBulbPotentialTemperature", "K", LIFTED, lambda *air: ref.normand(*air, 1000) + ZERO),
            Comparison("equivalentPotentialTemperature", PERCENT, LIFTED, ref.theta_e),
            Comparison("equivalentPotentialTemperature", "K", WEATHER, ref.theta_e, "weather"),
            Comparison("standardAtmospherePressure", PERCENT, line(-2000, 47000), ref.standard_pressure),
            Comparison("pressureAltitude", "m", line(1.11, 1200), ref.pressure_altitude),
            Comparison("densityAltitude", "m", possible(box(T, RH, (45, 1200), count=200)), ref.density_altitude),
            Comparison(
                "seaLevelPressure",
                "hPa",
                [(p * reduction(z, t), z, t) for p, z, t in STATIONS],
                lambda p, z, t: p / reduction(z, t),
            ),
            Comparison("stationPressureFromSeaLevel", "hPa", STATIONS, lambda p, z, t: p * reduction(z, t)),
            Comparison(
                "altimeterSetting",
                "hPa",
                [(ref.standard_pressure(ref.pressure_altitude(p) + z), z) for p, z, _ in STATIONS],
                lambda p, z: ref.standard_pressure(ref.pressure_altitude(p) - z),
            ),
            Comparison(
                "stationPressureFromAltimeterSetting",
                "hPa",
                [(p, z) for p, z, _ in STATIONS],
                lambda p, z: ref.standard_pressure(ref.pressure_altitude(p) + z),
            ),
            Comparison("blackBodyEmittance", PERCENT, line(-273, 1e4), lambda t: constants.sigma * (t + ZERO) ** 4),
            Comparison("blackBodyPeakWavelength", PERCENT, line(-273, 1e4), lambda t: constants.Wien / (t + ZERO)),
        ],
    ),
]

# These leave pressure out; the reference has it, so the error includes that simplification.
WITHOUT_PRESSURE = {
    "dryAirSpecificHeat",
    "airExpansionCoefficient",
    "airDynamicViscosity",
    "airThermalConductivity",
    "prandtlNumber",
}
