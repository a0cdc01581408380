package org.metlite.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metlite.internal.WaterCurve;

class SaturationFitTest {
  @Test
  void reproducesEveryCoefficientOfTheCurve() throws IllegalAccessException {
    Map<String, Double> inLibrary = new HashMap<>();
    for (Field field : WaterCurve.class.getDeclaredFields()) {
      field.setAccessible(true);
      inLibrary.put(field.getName(), field.getDouble(null));
    }
    assertThat(inLibrary).isEqualTo(SaturationFit.coefficients());
  }
}
