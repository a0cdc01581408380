/**
 * The recommended function for each quantity, one class a subject.
 *
 * <p>One set of units throughout: °C, hPa, % relative humidity, kg/kg, psu, otherwise SI; potential
 * temperatures are in kelvin. Relative humidity and dew point are over liquid water at every
 * temperature, and ice is always asked for by name.
 *
 * <p>Every method is static, pure and thread-safe, allocates nothing and throws nothing. An
 * argument outside its documented range, or an impossible state, gives NaN.
 */
package org.metlite;
