package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.assertMatches;

import org.junit.jupiter.api.Test;

class DropletsTest {
  @Test
  void radiiAreInMetres() {
    assertMatches(Droplets.dropletCollisionEfficiency(15e-6, 30e-6), "0.422153");
    assertThat(Droplets.dropletCollisionEfficiency(15, 30)).isNaN();
  }
}
