package org.ratebook.formats.usage;

import org.ratebook.engine.Supported;
import org.ratebook.engine.usage.Flow;

/**
 * Identifies a series of readings by meter, unit and direction.
 *
 * @param meter empty when the file names no meter
 * @param unit one of kWh, kVARh, kVAh, kW, kVAR, kVA, therm, Ccf, gal and m3
 */
@Supported
public record Channel(String meter, String unit, Flow flow) {}
