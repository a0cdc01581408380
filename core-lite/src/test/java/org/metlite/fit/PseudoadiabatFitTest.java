package org.metlite.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Field;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metlite.internal.Adiabat;

class PseudoadiabatFitTest {
  @Test
  void reproducesEveryCoefficient() throws ReflectiveOperationException {
    Map<String, Double> fitted = PseudoadiabatFit.coefficients();
    assertThat(fitted).hasSize(15);
    for (Map.Entry<String, Double> entry : fitted.entrySet()) {
      Field field = Adiabat.class.getDeclaredField(entry.getKey());
      field.setAccessible(true);
      assertThat(field.getDouble(null))
          .as("%s of %s", entry.getKey(), fitted)
          .isCloseTo(entry.getValue(), withinPercentage(1e-4));
    }
  }
}
